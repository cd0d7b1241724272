package dev.bobbin.template;

import dev.bobbin.template.codegen.Names;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.compiler.FormalArgument;
import dev.bobbin.template.runtime.Body;
import dev.bobbin.template.runtime.Slots;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.FunctionCode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes groups from what {@link ImageWriter} wrote. It parses no source. */
final class ImageReader {
    private final BytecodeModule module;
    private final List<@Nullable Closure> closures;
    private final List<STGroup> groups = new ArrayList<>();
    private final List<CompiledST> templates = new ArrayList<>();

    private ImageReader(Program program) {
        this.module = program.module();
        this.closures = program.instantiate();
    }

    static void read(Program program, STGroupCompiled root) {
        program.module().requireLanguage(Names.LANGUAGE);
        ImageReader reader = new ImageReader(program);
        try {
            reader.manifest(items(reader.module.main().constants().get(0)).iterator(), root);
        } catch (ClassCastException
                | IndexOutOfBoundsException
                | NoSuchElementException
                | IllegalArgumentException
                | ArithmeticException e) {
            throw reader.refusal(ErrorCode.BAD_FILE, "the list of its templates is malformed");
        }
    }

    private VerifyException refusal(ErrorCode code, String reason) {
        return new VerifyException(code, module.sourceName() + ": " + reason, null);
    }

    private void manifest(Iterator<Constant> fields, STGroupCompiled root) {
        if (number(fields.next()) != ImageWriter.VERSION) {
            throw refusal(ErrorCode.UNSUPPORTED_FORMAT, "its templates were saved by a newer version of Bobbin");
        }
        List<Constant> groupRows = items(fields.next());
        List<Constant> templateRows = items(fields.next());
        root.name = text(items(groupRows.get(0)).get(0));
        groupRows.forEach(row -> groups.add(groups.isEmpty() ? root : new STGroup()));
        groups.forEach(group -> group.errMgr = root.errMgr);
        root.saved = groups;
        templateRows.forEach(row -> templates.add(new CompiledST()));
        for (int i = 0; i < templateRows.size(); i++) {
            template(items(templateRows.get(i)).iterator(), templates.get(i));
        }
        for (int i = 0; i < groupRows.size(); i++) {
            group(items(groupRows.get(i)).listIterator(1), groups.get(i));
        }
    }

    private void group(Iterator<Constant> fields, STGroup group) {
        group.delimiterStartChar = (char) number(fields.next());
        group.delimiterStopChar = (char) number(fields.next());
        group.iterateAcrossValues = ((Constant.Bool) fields.next()).value();
        items(fields.next()).forEach(index -> group.catalog.addImport(groups.get(number(index)), true));
        pairs(fields.next(), this::templateAt).forEach(group.catalog::put);
        pairs(fields.next(), entries -> pairs(entries, value -> value(value, group)))
                .forEach(group::defineDictionary);
    }

    private void template(Iterator<Constant> fields, CompiledST template) {
        template.name = text(fields.next());
        template.prefix = text(fields.next());
        template.nativeGroup = groups.get(number(fields.next()));
        int flags = number(fields.next());
        template.hasFormalArgs = (flags & ImageWriter.DECLARED) != 0;
        template.isAnonSubtemplate = (flags & ImageWriter.SUBTEMPLATE) != 0;
        if ((flags & ImageWriter.EAGER) != 0) {
            Body.makeEager(template);
        }
        String region = text(fields.next());
        template.isRegion = !region.isEmpty();
        template.regionDefType = template.isRegion ? ST.RegionType.valueOf(region) : null;
        pairs(fields.next(), ImageReader::items)
                .forEach((name, fallback) -> template.addArg(parameter(name, fallback)));
        int function = number(fields.next());
        int counters =
                Objects.checkIndex(number(fields.next()), Slots.of(template).size() + 1);
        String file = text(fields.next());
        List<Position> landmarks = items(fields.next()).stream()
                .map(at -> Position.inText(
                        file, number(items(at).get(0)), number(items(at).get(1)), null))
                .toList();
        if (function != ImageWriter.NONE) {
            // Code from another file is linked again when it first runs, so that its errors name that file.
            BytecodeModule own =
                    ImageWriter.moduleOf(file.isEmpty() ? module.sourceName() : file, List.of(plain(function)));
            new Body(
                            own,
                            file.isEmpty() ? closures.get(function) : null,
                            () -> landmarks,
                            pairs(fields.next(), this::templateAt))
                    .attachTo(template, counters);
        }
    }

    private FunctionCode plain(int function) {
        FunctionCode code = module.functions().get(function);
        if (code.parameterCount() > 0 || code.captureCount() > 0) {
            throw new IllegalArgumentException("not a template");
        }
        return code;
    }

    private FormalArgument parameter(String name, List<Constant> fallback) {
        FormalArgument parameter = new FormalArgument(name);
        if (!fallback.isEmpty() && fallback.get(0) instanceof Constant.Int) {
            parameter.compiledDefaultValue = templateAt(fallback.get(0));
        } else if (!fallback.isEmpty()) {
            parameter.defaultValue = value(fallback.get(0), groups.get(0));
        }
        return parameter;
    }

    private Object value(Constant value, STGroup group) {
        if (value instanceof Constant.Int index) {
            return index.value() == ImageWriter.NONE ? STGroup.DICT_KEY : group.createStringTemplate(templateAt(index));
        } else if (value instanceof Constant.Bool truth) {
            return truth.value();
        }
        return value instanceof Constant.Sequence ? List.of() : text(value);
    }

    private CompiledST templateAt(Constant index) {
        return templates.get(number(index));
    }

    private static <V> Map<String, V> pairs(Constant list, Function<Constant, V> convert) {
        Map<String, V> map = new LinkedHashMap<>();
        items(list)
                .forEach(pair -> map.put(
                        text(items(pair).get(0)), convert.apply(items(pair).get(1))));
        return map;
    }

    private static List<Constant> items(Constant list) {
        return ((Constant.Sequence) list).items();
    }

    private static String text(Constant text) {
        return ((Constant.Text) text).value();
    }

    private static int number(Constant number) {
        return Math.toIntExact(((Constant.Int) number).value());
    }
}
