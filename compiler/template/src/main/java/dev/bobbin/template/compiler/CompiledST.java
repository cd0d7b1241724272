package dev.bobbin.template.compiler;

import dev.bobbin.template.ST;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.runtime.Body;
import dev.bobbin.template.runtime.Insides;
import dev.bobbin.template.runtime.Slots;
import dev.bobbin.vm.code.Disassembler;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Opcode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The code and parameters that all instances of a template share, on any threads. Change none that is in use. */
public class CompiledST implements Cloneable {
    static {
        Insides.offerTemplates(new Fields());
    }

    /** Its full name, such as {@code /dir/t}. */
    public @Nullable String name;

    /** The folder that its calls are relative to, with a slash at each end. */
    public String prefix = "/";

    /** The text that it was compiled from; empty if it was loaded from a compiled file. */
    public String template = "";

    /** Its parameters by name, in order, or null if it has none. Change them only with {@link #addArg}. */
    public @Nullable Map<String, FormalArgument> formalArguments;

    /** Whether its parameters are declared, so that an instance takes no other attribute. */
    public boolean hasFormalArgs;

    /** How many of its parameters have a default. */
    public int numberOfArgsWithDefaultValues;

    /** The group that defined it. */
    public STGroup nativeGroup = STGroup.defaultGroup;

    /** Whether it is a region. */
    public boolean isRegion;

    /** How it was defined, if it is a region. */
    public ST.@Nullable RegionType regionDefType;

    /** Whether it is written in braces within another template. */
    public boolean isAnonSubtemplate;

    private final Slots slots = new Slots();
    private @Nullable Body body;
    private boolean isEager;

    /** A template that writes nothing. */
    public CompiledST() {}

    /** Adds a parameter after the others. */
    public void addArg(FormalArgument argument) {
        if (formalArguments == null) {
            formalArguments = new LinkedHashMap<>();
        } else if (formalArguments.containsKey(argument.name)) {
            throw new IllegalArgumentException("Formal argument " + argument.name + " already exists.");
        }
        argument.index = slots.size();
        formalArguments.put(argument.name, argument);
        slots.add(argument);
        if (argument.defaultValue != null || argument.compiledDefaultValue != null) {
            numberOfArgsWithDefaultValues++;
        }
    }

    /** The same code, with a list of parameters of its own. */
    @Override
    public CompiledST clone() {
        CompiledST copy = new CompiledST();
        copy.name = name;
        copy.prefix = prefix;
        copy.template = template;
        copy.hasFormalArgs = hasFormalArgs;
        copy.nativeGroup = nativeGroup;
        copy.isRegion = isRegion;
        copy.regionDefType = regionDefType;
        copy.isAnonSubtemplate = isAnonSubtemplate;
        Body.copy(this, copy);
        for (int slot = 0; slot < slots.size(); slot++) {
            copy.addArg(slots.get(slot));
        }
        return copy;
    }

    /** Its instructions on one line, with their operands as numbers. */
    public String instrs() {
        if (body == null) {
            return "";
        }
        StringJoiner all = new StringJoiner(", ");
        for (InstructionCursor at =
                        new InstructionCursor(body.module(), body.module().main());
                at.next(); ) {
            if (!(at.operation() instanceof Opcode)) {
                all.add(IntStream.range(0, at.operation().operands().size())
                        .mapToObj(index -> " " + at.operand(index))
                        .collect(Collectors.joining("", at.operation().mnemonic(), "")));
            }
        }
        return all.toString();
    }

    /** Its code as assembly text. */
    public String disasm() {
        return body == null ? "" : Disassembler.text(body.module());
    }

    /** Prints its name and {@link #disasm()} to standard output. */
    public void dump() {
        System.out.println(name + ":");
        System.out.println(disasm());
    }

    private static final class Fields implements Insides.OfTemplate {
        @Override
        public Slots slots(CompiledST template) {
            return template.slots;
        }

        @Override
        public @Nullable Body body(CompiledST template) {
            return template.body;
        }

        @Override
        public void setBody(CompiledST template, @Nullable Body body) {
            template.body = body;
        }

        @Override
        public boolean isEager(CompiledST template) {
            return template.isEager;
        }

        @Override
        public void makeEager(CompiledST template) {
            template.isEager = true;
        }
    }
}
