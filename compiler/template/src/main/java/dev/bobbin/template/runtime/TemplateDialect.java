package dev.bobbin.template.runtime;

import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.template.codegen.Names;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.dialect.Machine;
import java.io.IOException;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The template dialect, and which of its instructions the linker joins. */
public final class TemplateDialect extends Dialect {
    /** The one that compiled templates use. */
    public static final TemplateDialect INSTANCE = new TemplateDialect();

    static final int WRITE_TEXT = 0xF0;
    static final int WRITE_LINE = 0xF1;
    static final int WRITE_LOCAL = 0xF2;
    static final int LOCAL_PROPERTY = 0xF3;
    static final int WRITE_LOCAL_PROPERTY = 0xF4;

    /** For {@link ServiceLoader}. */
    public TemplateDialect() {
        super(Names.LANGUAGE, 1, CORE, Instructions.TABLE);
    }

    @Override
    public String artifact() {
        return "dev.bobbin:bobbin-template";
    }

    @Override
    public void execute(int opcode, Machine machine) {
        if (!(machine.engine() instanceof Render render)) {
            throw new RunException(ErrorCode.TYPE_MISMATCH, "this code is a template: it is rendered, not run");
        }
        try {
            render.handlers.execute(opcode, machine);
        } catch (IOException | RuntimeException e) {
            throw Abort.of(e, machine);
        }
    }

    @Override
    public @Nullable Operation fuse(Operation first, Operation second) {
        return switch (first.code() << Byte.SIZE | second.code()) {
            case Instructions.LOAD_STR << Byte.SIZE | Instructions.WRITE -> Fused.TEXT;
            case WRITE_TEXT << Byte.SIZE | Instructions.NEWLINE -> Fused.LINE;
            case Instructions.LOAD_LOCAL << Byte.SIZE | Instructions.WRITE -> Fused.LOCAL;
            case Instructions.LOAD_LOCAL << Byte.SIZE | Instructions.LOAD_PROP -> Fused.PROPERTY;
            case LOCAL_PROPERTY << Byte.SIZE | Instructions.WRITE -> Fused.PROPERTY_WRITTEN;
            default -> null;
        };
    }

    private static final class Fused {
        static final Operation TEXT = Operation.of(WRITE_TEXT, "write_text", 0, 0, Flow.NEXT);
        static final Operation LINE = Operation.of(WRITE_LINE, "write_line", 0, 0, Flow.NEXT);
        static final Operation LOCAL = Operation.of(WRITE_LOCAL, "write_local", 0, 0, Flow.NEXT);
        static final Operation PROPERTY = Operation.of(LOCAL_PROPERTY, "local_prop", 0, 1, Flow.NEXT);
        static final Operation PROPERTY_WRITTEN = Operation.of(WRITE_LOCAL_PROPERTY, "write_prop", 0, 0, Flow.NEXT);
    }
}
