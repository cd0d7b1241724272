package dev.bobbin.backend;

import dev.bobbin.backend.assembly.ModuleParser;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.dialect.Dialect;

/**
 * Reads assembly text ({@code .basm}), in time linear in its length. Errors of the result, whether in verifying or in
 * running it, point at the lines of that text. Thread-safe.
 *
 * @see dev.bobbin.vm.code.Disassembler
 */
public final class Assembler {
    private Assembler() {}

    /**
     * Assembles a module, without verifying it. An encoding in {@code options} overrides every {@code .encoding}.
     *
     * @throws CompileException if the text is malformed, or names a dialect that is not a service
     */
    public static BytecodeModule assemble(Source source, CompileOptions options) {
        return assemble(source, options, Dialect.CORE);
    }

    /**
     * As {@link #assemble(Source, CompileOptions)}, with a dialect that need not be a service. It is used unless
     * {@code .dialect} names another.
     */
    public static BytecodeModule assemble(Source source, CompileOptions options, Dialect dialect) {
        return ModuleParser.parse(source, options.encoding(), dialect);
    }

    /** As {@link #compile(Source, CompileOptions)}, with the default options. */
    public static Program compile(Source source) {
        return compile(source, CompileOptions.defaults());
    }

    /**
     * Assembles a module and links it with {@link Hosts#standard()} and the hosts of {@code options}.
     *
     * @throws CompileException if the text is malformed
     * @throws VerifyException if the code that it describes is
     */
    public static Program compile(Source source, CompileOptions options) {
        return Program.link(assemble(source, options), Hosts.standard().withAll(options.hosts()));
    }
}
