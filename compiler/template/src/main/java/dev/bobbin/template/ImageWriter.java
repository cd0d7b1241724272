package dev.bobbin.template;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Source;
import dev.bobbin.template.codegen.Names;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.compiler.FormalArgument;
import dev.bobbin.template.misc.Misc;
import dev.bobbin.template.runtime.Body;
import dev.bobbin.template.runtime.GroupState;
import dev.bobbin.template.runtime.Slots;
import dev.bobbin.template.runtime.TemplateDialect;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Joins a group and its imports into one module. Its first function only pushes the manifest, a list that says which
 * function is which template:
 *
 * <pre>
 * manifest:  version, groups, templates                   the first group is the root
 * group:     name, start and stop delimiter, iterateAcrossValues, imports, [name template]..., [name entries]...
 * template:  name, prefix, group, flags, region type, parameters, function or -1, counters, file, landmarks, parts
 * value:     a text, a boolean, the empty list, the index of a template, or -1 for the key asked for
 * </pre>
 */
final class ImageWriter {
    static final int VERSION = 1;
    static final int NONE = -1;

    // The flags of a template.
    static final int DECLARED = 1;
    static final int SUBTEMPLATE = 2;
    static final int EAGER = 4;

    private final Numbering<STGroup> groups = new Numbering<>();
    private final Numbering<CompiledST> templates = new Numbering<>();
    private final List<FunctionCode> functions = new ArrayList<>();
    private final String sourceName;

    /** Objects in the order in which they were first named. */
    private static final class Numbering<T> {
        final List<T> all = new ArrayList<>();
        private final IdentityHashMap<T, Integer> numbers = new IdentityHashMap<>();

        Constant of(T item) {
            if (numbers.putIfAbsent(item, all.size()) == null) {
                all.add(item);
            }
            return number(requireNonNull(numbers.get(item)));
        }
    }

    private ImageWriter(STGroup root) {
        this.sourceName = fileOf(root);
    }

    static Program write(STGroup root) {
        ImageWriter writer = new ImageWriter(root);
        Emitter head = new Emitter(Source.of(writer.sourceName, ""), Names.LANGUAGE, TemplateDialect.INSTANCE);
        FunctionEmitter main = head.function("manifest", List.of());
        main.emit(Opcode.PUSH_CONST, main.constant(writer.manifest(root)));
        writer.functions.add(
                0,
                head.finish(GroupState.of(root).settings().options().encoding()).main());
        return Program.link(moduleOf(writer.sourceName, writer.functions), Hosts.none());
    }

    static BytecodeModule moduleOf(String file, List<FunctionCode> functions) {
        return new BytecodeModule(file, null, Names.LANGUAGE, TemplateDialect.INSTANCE, false, List.of(), functions);
    }

    /** Folders are left out of names, so that the bytes are the same wherever the files lie. */
    private static String fileOf(STGroup group) {
        String file = group instanceof STGroupString text ? text.sourceName : group.getFileName();
        return file == null ? Reporter.NO_FILE : Misc.getFileName(file);
    }

    private Constant manifest(STGroup root) {
        List<Constant> groupRows = new ArrayList<>();
        List<Constant> templateRows = new ArrayList<>();
        groups.of(root);
        while (groupRows.size() < groups.all.size() || templateRows.size() < templates.all.size()) {
            if (groupRows.size() < groups.all.size()) {
                groupRows.add(group(groups.all.get(groupRows.size())));
            } else {
                templateRows.add(template(templates.all.get(templateRows.size())));
            }
        }
        return list(number(VERSION), new Constant.Sequence(groupRows), new Constant.Sequence(templateRows));
    }

    private Constant group(STGroup group) {
        group.loadEverything();
        return list(
                text(group instanceof STGroupDir ? fileOf(group) : group.getName()),
                number(group.delimiterStartChar),
                number(group.delimiterStopChar),
                new Constant.Bool(group.iterateAcrossValues),
                new Constant.Sequence(
                        group.getImportedGroups().stream().map(groups::of).toList()),
                pairs(group.catalog.templates(), templates::of),
                pairs(new TreeMap<>(group.catalog.dictionaries), dictionary -> pairs(dictionary, this::value)));
    }

    private Constant template(CompiledST template) {
        Body body = Body.of(template);
        if (body != null) {
            functions.add(body.module().main());
        }
        int flags = (template.hasFormalArgs ? DECLARED : 0)
                | (template.isAnonSubtemplate ? SUBTEMPLATE : 0)
                | (Body.isEager(template) ? EAGER : 0);
        String file = body == null ? sourceName : Misc.getFileName(body.module().sourceName());
        List<Position> landmarks = body == null ? List.of() : body.landmarks();
        return list(
                text(Objects.toString(template.name, "")),
                text(template.prefix),
                body == null ? number(0) : groups.of(template.nativeGroup),
                number(flags),
                text(template.regionDefType == null ? "" : template.regionDefType.name()),
                pairs(template.formalArguments == null ? Map.of() : template.formalArguments, this::fallback),
                number(body == null ? NONE : functions.size()),
                number(Slots.of(template).size() - Body.declaredCount(template)),
                text(file.equals(sourceName) ? "" : file),
                new Constant.Sequence(landmarks.stream()
                        .map(at -> list(number(at.line()), number(at.column())))
                        .toList()),
                pairs(body == null ? Map.of() : body.parts(), templates::of));
    }

    /** A list of the default, or an empty one. */
    private Constant fallback(FormalArgument parameter) {
        if (parameter.compiledDefaultValue != null) {
            return list(templates.of(parameter.compiledDefaultValue));
        }
        return parameter.defaultValue == null ? list() : list(value(parameter.defaultValue));
    }

    @SuppressWarnings("ReferenceEquality")
    private Constant value(@Nullable Object value) {
        if (value == STGroup.DICT_KEY) {
            return number(NONE);
        } else if (value instanceof String text) {
            return text(text);
        } else if (value instanceof Boolean truth) {
            return new Constant.Bool(truth);
        } else if (value instanceof List<?> list && list.isEmpty()) {
            return list();
        } else if (value instanceof ST instance && instance.impl.formalArguments == null) {
            return templates.of(instance.impl);
        }
        String what = value == null ? "null" : "a " + value.getClass().getName();
        throw new CompileException(
                ErrorCode.NO_SUCH_FORM, "a dictionary that holds " + what + " cannot be saved", null);
    }

    private static <V> Constant pairs(Map<String, V> map, Function<V, Constant> convert) {
        return new Constant.Sequence(map.entrySet().stream()
                .map(entry -> list(text(entry.getKey()), convert.apply(entry.getValue())))
                .toList());
    }

    private static Constant list(Constant... items) {
        return new Constant.Sequence(List.of(items));
    }

    private static Constant text(String text) {
        return new Constant.Text(text);
    }

    private static Constant number(int number) {
        return new Constant.Int(number);
    }
}
