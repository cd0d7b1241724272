package dev.bobbin.template;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Source;
import dev.bobbin.template.codegen.CodeGenerator;
import dev.bobbin.template.codegen.Names;
import dev.bobbin.template.codegen.Unit;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.compiler.FormalArgument;
import dev.bobbin.template.compiler.STException;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.runtime.Body;
import dev.bobbin.template.runtime.GroupState;
import dev.bobbin.template.syntax.Definitions;
import dev.bobbin.template.syntax.Definitions.Formal;
import dev.bobbin.template.syntax.Delimiters;
import dev.bobbin.template.syntax.Element;
import dev.bobbin.template.syntax.Passage;
import dev.bobbin.template.syntax.Problem;
import dev.bobbin.template.syntax.TemplateParser;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.code.Encoding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Compiles definitions and enters them in a group, under one folder. */
class Definer implements Definitions {
    final STGroup group;
    private final String prefix;
    private final Reporter reporter;
    private IntSupplier numbers;

    Definer(STGroup group, String prefix) {
        this.group = group;
        this.prefix = prefix;
        this.reporter = new Reporter(group);
        this.numbers = group.catalog::nextSubtemplate;
    }

    /** A template that belongs to no group's catalog, and so is freed with its instances. */
    static CompiledST anonymous(STGroup group, String text) {
        Definer definer = new Definer(group, "/");
        definer.numbers = new AtomicInteger()::incrementAndGet;
        CompiledST template = definer.compile(ST.UNKNOWN_NAME, "/" + ST.UNKNOWN_NAME, null, passageOf(text));
        if (template == null) {
            throw new STException();
        }
        template.template = text;
        return template;
    }

    static @Nullable CompiledST define(STGroup group, String name, List<String> parameters, String text) {
        if (name.contains(".")) {
            throw new IllegalArgumentException("cannot have '.' in template names");
        }
        List<Formal> formals = parameters.stream()
                .map(parameter -> new Formal(parameter, null))
                .toList();
        return new Definer(group, "/")
                .define(null, Names.full(name), formals, passageOf(text).trimmed());
    }

    private static Passage passageOf(String text) {
        return Passage.whole(Source.of(Reporter.NO_FILE, text));
    }

    /** Defines a template by its full name. With no list of parameters, it takes any attribute. */
    @Nullable
    CompiledST define(@Nullable Position at, String name, @Nullable List<Formal> parameters, Passage body) {
        CompiledST template = compile(name, name, parameters, body);
        if (template != null) {
            synchronized (group.catalog) {
                if (enter(at, template)) {
                    enterParts(at != null ? at : body.position(0), template);
                }
            }
        }
        return template;
    }

    @Override
    public void report(Problem problem) {
        reporter.report(problem);
    }

    @Override
    public Delimiters delimiters() {
        return new Delimiters(group.delimiterStartChar, group.delimiterStopChar);
    }

    @Override
    public void setDelimiters(Delimiters delimiters) {
        group.delimiterStartChar = delimiters.start();
        group.delimiterStopChar = delimiters.stop();
    }

    @Override
    public void importFrom(Position at, String path) {
        Importer.importInto(group, at, path);
    }

    @Override
    public void template(Position at, String name, List<Formal> parameters, Passage body) {
        define(at, prefix + name, parameters, body);
    }

    @Override
    public void region(Position at, String template, String name, Passage body) {
        String fullName = Names.region(prefix + template, name);
        CompiledST region = compile(fullName, prefix + template, null, body);
        if (region == null) {
            return;
        }
        if (group.rawGetTemplate(fullName) == null && Catalog.imported(group, fullName) == null) {
            report(ErrorType.NO_SUCH_REGION, at, prefix + template, name);
            return;
        }
        region.isRegion = true;
        region.regionDefType = ST.RegionType.EXPLICIT;
        enterWithParts(at, region);
    }

    @Override
    public void alias(Position at, String name, String target) {
        CompiledST template = group.rawGetTemplate(prefix + target);
        if (template == null) {
            report(ErrorType.ALIAS_TARGET_UNDEFINED, at, name, target);
        } else if (group.rawGetTemplate(prefix + name) != null) {
            report(ErrorType.TEMPLATE_REDEFINITION, at, name);
        } else {
            group.catalog.put(prefix + name, template);
        }
    }

    @Override
    public void dictionary(Position at, String name, Map<String, Value> entries) {
        Map<String, Object> dictionary = new LinkedHashMap<>();
        entries.forEach((key, value) -> {
            if (value instanceof Plain plain) {
                dictionary.put(key, plain.value());
            } else if (value instanceof Code code) {
                CompiledST template = embedded(ST.UNKNOWN_NAME, code);
                dictionary.put(key, group.createStringTemplate(template));
            }
        });
        if (group.catalog.dictionaries.containsKey(name)) {
            report(ErrorType.MAP_REDEFINITION, at, name);
        } else {
            group.defineDictionary(name, dictionary);
        }
    }

    /**
     * A default or a dictionary's value, whose calls start from the root folder. One with a syntax error writes
     * nothing.
     */
    private CompiledST embedded(String name, Code code) {
        CompiledST template = compile(name, "/" + ST.UNKNOWN_NAME, null, code.body());
        if (template == null) {
            return new CompiledST();
        }
        enterParts(code.body().position(0), template);
        return template;
    }

    private @Nullable CompiledST compile(String name, String owner, @Nullable List<Formal> parameters, Passage body) {
        List<Element> content = TemplateParser.parse(body, delimiters(), this);
        if (content == null) {
            return null;
        }
        List<String> names = new ArrayList<>();
        List<Formal> formals = parameters == null ? List.of() : parameters;
        formals.forEach(formal -> names.add(formal.name()));
        Encoding encoding = GroupState.of(group).settings().options().encoding();
        Unit unit = CodeGenerator.generate(
                new CodeGenerator.Job(body, owner, numbers, encoding, this), name, names, content);
        CompiledST template = build(unit, Names.folderOf(owner), body);
        template.hasFormalArgs = parameters != null;
        formals.forEach(formal -> template.addArg(parameter(formal)));
        return template;
    }

    private FormalArgument parameter(Formal formal) {
        FormalArgument parameter = new FormalArgument(formal.name());
        if (formal.fallback() instanceof Plain plain) {
            parameter.defaultValue = plain.value();
        } else if (formal.fallback() instanceof Code code) {
            CompiledST fallback = embedded(formal.name() + "_default_value", code);
            String text = code.body().text();
            if (text.startsWith(group.delimiterStartChar + "(") && text.endsWith(")" + group.delimiterStopChar)) {
                Body.makeEager(fallback);
            }
            parameter.compiledDefaultValue = fallback;
        }
        return parameter;
    }

    private CompiledST build(Unit unit, String folder, Passage body) {
        CompiledST template = new CompiledST();
        template.name = unit.name();
        template.prefix = folder;
        template.nativeGroup = group;
        template.isAnonSubtemplate = unit.kind() == Unit.Kind.SUBTEMPLATE;
        template.hasFormalArgs = template.isAnonSubtemplate;
        template.isRegion = unit.kind() == Unit.Kind.EMBEDDED_REGION || unit.kind() == Unit.Kind.REGION_HOLE;
        if (template.isRegion) {
            template.regionDefType = unit.module() == null ? ST.RegionType.IMPLICIT : ST.RegionType.EMBEDDED;
        }
        if (unit.module() == null) {
            return template;
        }
        List<String> slots = template.isAnonSubtemplate ? Unit.slots(true, unit.parameters()) : List.of();
        slots.forEach(slot -> template.addArg(new FormalArgument(slot)));
        Map<String, CompiledST> parts = unit.parts().isEmpty() ? Map.of() : new LinkedHashMap<>();
        for (Unit part : unit.parts()) {
            String name = part.kind() == Unit.Kind.SUBTEMPLATE ? part.name().substring(folder.length()) : part.name();
            CompiledST built = build(part, folder, body);
            CompiledST earlier = parts.get(name);
            if (earlier == null || mayReplace(body.position(0), earlier, built)) {
                parts.put(name, built);
            }
        }
        template.template = body.text();
        new Body(unit.module(), null, body::landmarks, parts)
                .attachTo(
                        template,
                        slots.isEmpty() ? 0 : slots.size() - unit.parameters().size());
        return template;
    }

    private boolean enter(@Nullable Position at, CompiledST template) {
        String name = requireNonNull(template.name);
        CompiledST earlier = group.rawGetTemplate(name);
        boolean isAccepted = earlier == null || mayReplace(at, earlier, template);
        if (isAccepted) {
            group.catalog.put(name, template);
        }
        return isAccepted;
    }

    private void enterWithParts(Position at, CompiledST template) {
        if (enter(at, template)) {
            enterParts(at, template);
        }
    }

    private void enterParts(Position at, CompiledST template) {
        Body body = Body.of(template);
        if (body != null) {
            body.parts().values().forEach(part -> enterWithParts(at, part));
        }
    }

    private boolean mayReplace(@Nullable Position at, CompiledST earlier, CompiledST later) {
        String name = requireNonNull(later.name);
        if (!earlier.isRegion) {
            report(ErrorType.TEMPLATE_REDEFINITION, at, name.substring(name.lastIndexOf('/') + 1));
        } else if (earlier.regionDefType == ST.RegionType.EMBEDDED && later.regionDefType != ST.RegionType.IMPLICIT) {
            report(ErrorType.EMBEDDED_REGION_REDEFINITION, at, Names.readable(name));
        } else if (earlier.regionDefType == ST.RegionType.EXPLICIT || later.regionDefType == ST.RegionType.IMPLICIT) {
            report(ErrorType.REGION_REDEFINITION, at, Names.readable(name));
        } else {
            return true;
        }
        return false;
    }
}
