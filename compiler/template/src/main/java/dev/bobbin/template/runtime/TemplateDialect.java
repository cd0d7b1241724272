package dev.bobbin.template.runtime;

import dev.bobbin.template.ST;
import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.template.codegen.Names;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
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
            render.handlers.execute(opcode, render.current, machine);
        } catch (IOException | RuntimeException e) {
            throw Abort.of(e, machine);
        }
    }

    @Override
    public @Nullable String describe(Object value, int room) {
        if (value instanceof ST instance) {
            // A subclass may have its own toString.
            return "<template " + instance.impl.name + ">";
        }
        return value instanceof ValueList list ? "<list of " + list.size() + ">" : null;
    }

    @Override
    public @Nullable Operation fuse(Operation first, Operation second) {
        return Fusions.of(first, second);
    }
}
