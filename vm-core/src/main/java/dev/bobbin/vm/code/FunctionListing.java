package dev.bobbin.vm.code;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists one function: its declarations, its instructions and its ranges. */
final class FunctionListing {
    private static final int WRAP_COLUMN = 90;

    private final ModuleListing module;
    private final FunctionCode function;
    private final CodeSurvey survey;
    private final ListingWriter out;
    private final References locals;

    // What an operand says for each entry: its text, or the name under which it was declared.
    private final List<String> constants = new ArrayList<>();
    private final List<String> tables = new ArrayList<>();

    FunctionListing(ModuleListing module, FunctionCode function, CodeSurvey survey, ListingWriter out) {
        this.module = module;
        this.function = function;
        this.survey = survey;
        this.out = out;
        List<String> names = function.localNames();
        this.locals = new References(names.subList(0, Math.max(0, Math.min(names.size(), function.localCount()))));
    }

    void write() throws IOException {
        writeSignature();
        declareConstants();
        declareTables();
        InstructionCursor cursor = new InstructionCursor(module.module(), function);
        writeLabel(0);
        while (cursor.next()) {
            writeInstruction(cursor);
            writeLabel(cursor.nextOffset());
        }
        for (ExceptionRange range : function.ranges()) {
            writeRange(range);
        }
    }

    List<String> instructions() throws IOException {
        declareConstants();
        declareTables();
        List<String> all = new ArrayList<>();
        InstructionCursor cursor = new InstructionCursor(module.module(), function);
        while (cursor.next()) {
            StringJoiner text = new StringJoiner(" ").add(module.mnemonic(cursor.operation()));
            for (int i = 0; i < cursor.operation().operands().size(); i++) {
                text.add(operand(cursor, i));
            }
            all.add(text.toString());
        }
        return all;
    }

    private void writeSignature() throws IOException {
        int parameters = function.parameterCount();
        int slots = function.localCount();
        if (parameters < 0 || parameters > slots || slots > FunctionCode.MAX_SLOTS) {
            throw error(ErrorCode.BAD_OPERAND, "cannot have " + parameters + " parameters among " + slots + " locals");
        }
        out.function(
                function.name(),
                IntStream.range(0, parameters).mapToObj(this::nameOf).toList(),
                function.encoding());
        if (function.captureCount() != 0) {
            out.begin(".captures")
                    .add(Integer.toString(function.captureCount()))
                    .end();
        }
        int slot = parameters;
        while (slot < slots) {
            out.begin(".locals");
            while (slot < slots && out.width() < WRAP_COLUMN) {
                out.add(Literals.name(nameOf(slot++)));
            }
            out.end();
        }
    }

    private String nameOf(int slot) {
        return slot < function.localNames().size() ? function.localNames().get(slot) : "";
    }

    private void declareConstants() throws IOException {
        for (Constant constant : function.constants()) {
            String text = Literals.constant(constant, module.functions());
            if (text == null) {
                throw error(ErrorCode.TOO_LARGE, "has a constant nested more than " + Constant.MAX_NESTING + " deep");
            }
            constants.add(text);
        }
        UseOrder order = survey.constants();
        if (order.isImplied() && order.repeated().noneMatch(index -> isLong(constants.get(index)))) {
            return;
        }
        for (int i = 0; i < constants.size(); i++) {
            out.begin(".const").add("@c" + i).add(constants.get(i)).end();
            if (isLong(constants.get(i))) {
                constants.set(i, "@c" + i);
            }
        }
    }

    private static boolean isLong(String text) {
        return text.length() > References.LONGEST_REPEATED;
    }

    private void declareTables() throws IOException {
        boolean inLine = survey.tables().isImplied()
                && survey.tables().repeated().findAny().isEmpty();
        for (AuxData data : function.auxData()) {
            String name = "@t" + tables.size();
            if (!inLine) {
                out.begin(".table").add(name).add(spell(data)).end();
            }
            tables.add(inLine ? spell(data) : name);
        }
    }

    private String spell(AuxData data) {
        if (data instanceof AuxData.IntegerTable table) {
            return jumpTable(table.targets(), String::valueOf);
        } else if (data instanceof AuxData.StringTable table) {
            return table.targets().isEmpty() ? "strings {}" : jumpTable(table.targets(), Literals::quoted);
        } else if (data instanceof AuxData.Slots list) {
            return slots(list.slots());
        }
        List<List<Integer>> groups = ((AuxData.SlotGroups) data).groups();
        return groups.stream().map(this::slots).collect(Collectors.joining(", ", "groups [", "]"));
    }

    private <K> String jumpTable(Map<K, Integer> targets, Function<K, String> spellKey) {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        targets.forEach((key, offset) -> text.add(spellKey.apply(key) + ": " + target(offset)));
        return text.toString();
    }

    private String slots(List<Integer> slots) {
        return slots.stream().map(locals::of).collect(Collectors.joining(", ", "[", "]"));
    }

    private String target(int offset) {
        return survey.hasLabel(offset) ? "L" + offset : Integer.toString(offset);
    }

    private void writeLabel(int offset) throws IOException {
        if (survey.hasLabel(offset)) {
            out.begin(target(offset)).begin(":").end();
        }
    }

    private void writeInstruction(InstructionCursor cursor) throws IOException {
        out.instruction(module.mnemonic(cursor.operation()));
        for (int i = 0; i < cursor.operation().operands().size(); i++) {
            out.add(operand(cursor, i));
        }
        out.offset(cursor.offset());
        SourceMap map = function.sourceMap();
        int entry = map.entryAt(cursor.offset());
        if (entry >= 0) {
            out.add("at " + map.line(entry) + ":" + map.column(entry));
        }
        out.end();
    }

    private String operand(InstructionCursor cursor, int index) {
        long value = cursor.operand(index);
        return switch (cursor.operation().operands().get(index)) {
            case DOUBLE -> Literals.real(value);
            case INTEGER, CAPTURE, COUNT, NUMBER -> Long.toString(value);
            case LOCAL -> locals.of(value);
            case CALLEE, FUNCTION -> module.functions().of(value);
            case HOST -> module.host(value);
            case TABLE, AUX -> value >= 0 && value < tables.size() ? tables.get((int) value) : Long.toString(value);
            case CONSTANT -> {
                if (value < 0 || value >= constants.size()) {
                    throw cursor.error(ErrorCode.BAD_OPERAND, "there is no constant " + value);
                }
                yield constants.get((int) value);
            }
            case TARGET -> {
                if (value != (int) value) {
                    throw cursor.error(ErrorCode.BAD_TARGET, "the target " + value + " lies outside the code");
                }
                yield target((int) value);
            }
        };
    }

    private void writeRange(ExceptionRange range) throws IOException {
        boolean loop = range.kind() == ExceptionRange.Kind.LOOP;
        boolean continues = range.continueTarget() != ExceptionRange.NONE;
        if (continues && !loop) {
            throw error(ErrorCode.BAD_RANGE, "has a catch range with a target for continue");
        }
        out.begin(loop ? ".loop" : ".catch");
        out.add(target(range.start())).add(target(range.end())).add(target(range.handler()));
        if (continues) {
            out.add(target(range.continueTarget()));
        }
        out.end();
    }

    private VerifyException error(ErrorCode code, String fault) {
        return new VerifyException(
                code,
                "function '" + function.name() + "' " + fault,
                module.module().positionOf(function, 0));
    }
}
