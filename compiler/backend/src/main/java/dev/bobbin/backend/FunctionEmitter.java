package dev.bobbin.backend;

import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects the instructions, locals, constants and handlers of one function. Not thread-safe. */
public final class FunctionEmitter {
    private final Emitter module;
    private final int index;
    private final String name;
    private final int parameterCount;
    private final List<String> localNames;
    private final Instructions instructions = new Instructions();
    private final ConstantPool pool = new ConstantPool();
    private final List<Label> labels = new ArrayList<>();

    // Tables and ranges hold byte offsets, which are not known until the encoding is.
    private final List<Function<FunctionEncoder, AuxData>> tables = new ArrayList<>();
    private final List<Function<FunctionEncoder, ExceptionRange>> ranges = new ArrayList<>();

    private int captureCount;
    private int sourceOffset = Instructions.NO_POSITION;
    private @Nullable Encoding ownEncoding;

    FunctionEmitter(Emitter module, int index, String name, List<String> parameters) {
        this.module = module;
        this.index = index;
        this.name = name;
        this.parameterCount = parameters.size();
        this.localNames = new ArrayList<>(parameters);
    }

    /** The operand that names this function. */
    public int index() {
        return index;
    }

    /** Sets how many values a closure of this function captures. */
    public FunctionEmitter captures(int count) {
        captureCount = count;
        return this;
    }

    /** Gives this function an encoding of its own, whatever the module's. */
    public FunctionEmitter encoding(Encoding encoding) {
        ownEncoding = encoding;
        return this;
    }

    /** Adds a local and gives its slot. The parameters have the first slots. An empty name makes a temporary. */
    public int newLocal(String localName) {
        localNames.add(localName);
        return localNames.size() - 1;
    }

    /** The operand that names a constant. Equal constants share one entry of the pool. */
    public int constant(Constant constant) {
        return pool.add(constant);
    }

    /** Says that the next instructions come from this offset of the source's text. */
    public FunctionEmitter at(int offset) {
        sourceOffset = Objects.checkIndex(offset, module.source().text().length() + 1);
        return this;
    }

    /** A label that is not yet bound. */
    public Label newLabel() {
        Label label = new Label(this, labels.size());
        labels.add(label);
        return label;
    }

    /** A label that stands for a byte offset, whatever the encoding. Only the verifier checks what is there. */
    public Label labelAtByte(int codeOffset) {
        Label label = newLabel();
        label.instruction = Label.AT_BYTE;
        label.byteOffset = codeOffset;
        return label;
    }

    /** Binds a label to the next instruction. */
    public FunctionEmitter bind(Label label) {
        if (owned(label).instruction != Label.UNBOUND) {
            throw new IllegalStateException("a label of " + name + " is bound twice");
        }
        label.instruction = instructions.size();
        return this;
    }

    /** Emits an instruction with no operand. */
    public FunctionEmitter emit(Operation operation) {
        begin(operation, 0);
        return this;
    }

    /** Emits an instruction with one operand. A double is given as its bits. */
    public FunctionEmitter emit(Operation operation, long operand) {
        begin(operation, 1);
        instructions.addOperand(operand);
        return this;
    }

    /** Emits a branch. */
    public FunctionEmitter emit(Operation operation, Label target) {
        if (!operation.operands().contains(Operand.TARGET)) {
            throw new IllegalArgumentException(operation.mnemonic() + " takes no label");
        }
        return emit(operation, owned(target).operand());
    }

    /** Emits an instruction with any number of operands. A target is given as its {@link Label#operand()}. */
    public FunctionEmitter emit(Operation operation, long... operands) {
        begin(operation, operands.length);
        for (long operand : operands) {
            instructions.addOperand(operand);
        }
        return this;
    }

    /**
     * Turns the instructions between two bound labels into {@code nop}s, for code that later code makes needless.
     * Labels keep their places, and constants stay in the pool.
     */
    public FunctionEmitter withdraw(Label start, Label end) {
        if (owned(start).instruction < 0 || owned(end).instruction < start.instruction) {
            throw new IllegalArgumentException("withdraw needs two bound labels of " + name + ", in order");
        }
        instructions.blank(start.instruction, end.instruction);
        return this;
    }

    /** Emits {@code push}. */
    public FunctionEmitter pushDouble(double value) {
        return emit(Opcode.PUSH, Double.doubleToRawLongBits(value));
    }

    /** Emits {@code push_int}. */
    public FunctionEmitter pushLong(long value) {
        return emit(Opcode.PUSH_INT, value);
    }

    /** Emits {@code push_const} of a string. */
    public FunctionEmitter pushString(String value) {
        return emit(Opcode.PUSH_CONST, constant(new Constant.Text(value)));
    }

    /** Emits {@code call_host}. */
    public FunctionEmitter callHost(String hostName, int arity) {
        return emit(Opcode.CALL_HOST, module.host(hostName, arity));
    }

    /** The operand that names a new jump table on integers. */
    public int integerTable(Map<Long, Label> targets) {
        Map<Long, Label> copy = ownedTargets(targets);
        return addTable(encoder -> new AuxData.IntegerTable(encoder.offsetsOf(copy)));
    }

    /** The operand that names a new jump table on strings. */
    public int stringTable(Map<String, Label> targets) {
        Map<String, Label> copy = ownedTargets(targets);
        return addTable(encoder -> new AuxData.StringTable(encoder.offsetsOf(copy)));
    }

    /** The operand that names a table which is complete as it stands, such as a list of slots. */
    public int auxData(AuxData data) {
        return addTable(encoder -> data);
    }

    /** Sends errors from {@code start} up to {@code end} to {@code handler}. See {@link ExceptionRange}. */
    public FunctionEmitter catchRange(Label start, Label end, Label handler) {
        return addRange(ExceptionRange.Kind.CATCH, owned(start), owned(end), owned(handler), null);
    }

    /** Sends a dialect's break and continue signals from {@code start} up to {@code end} to their targets. */
    public FunctionEmitter loopRange(Label start, Label end, Label onBreak, @Nullable Label onContinue) {
        Label next = onContinue == null ? null : owned(onContinue);
        return addRange(ExceptionRange.Kind.LOOP, owned(start), owned(end), owned(onBreak), next);
    }

    FunctionCode finish(@Nullable Encoding moduleEncoding) {
        FunctionEncoder encoder = new FunctionEncoder(name, module.source(), instructions, labels, pool);
        Bytes code = encoder.encode(ownEncoding != null ? ownEncoding : moduleEncoding);
        return new FunctionCode(
                name,
                encoder.encoding(),
                code,
                parameterCount,
                localNames.size(),
                captureCount,
                localNames,
                encoder.constants(),
                resolve(tables, encoder),
                resolve(ranges, encoder),
                encoder.sourceMap());
    }

    private static <T> List<T> resolve(List<Function<FunctionEncoder, T>> pending, FunctionEncoder encoder) {
        return pending.isEmpty()
                ? List.of()
                : pending.stream().map(item -> item.apply(encoder)).toList();
    }

    private void begin(Operation operation, int operandCount) {
        Operation known = module.dialect().operation(operation.code());
        if (known == null || !known.equals(operation)) {
            throw new IllegalArgumentException(operation.mnemonic() + " is not in the dialect " + module.dialect());
        }
        if (operation.operands().size() != operandCount) {
            throw new IllegalArgumentException(operation.mnemonic() + " takes the operands " + operation.operands());
        }
        instructions.add(operation, sourceOffset);
    }

    private int addTable(Function<FunctionEncoder, AuxData> table) {
        tables.add(table);
        return tables.size() - 1;
    }

    private FunctionEmitter addRange(
            ExceptionRange.Kind kind, Label start, Label end, Label handler, @Nullable Label onContinue) {
        ranges.add(encoder -> new ExceptionRange(
                kind,
                encoder.offsetOf(start),
                encoder.offsetOf(end),
                encoder.offsetOf(handler),
                onContinue == null ? ExceptionRange.NONE : encoder.offsetOf(onContinue)));
        return this;
    }

    private <K> Map<K, Label> ownedTargets(Map<K, Label> targets) {
        targets.values().forEach(this::owned);
        return new HashMap<>(targets);
    }

    private Label owned(Label label) {
        if (label.owner != this) {
            throw new IllegalArgumentException("the label belongs to another function than " + name);
        }
        return label;
    }
}
