package dev.bobbin.tclweb;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.tclweb.codegen.Compiler;
import dev.bobbin.tclweb.codegen.Instructions;
import dev.bobbin.tclweb.runtime.Fetcher;
import dev.bobbin.tclweb.runtime.HostList;
import dev.bobbin.tclweb.runtime.Session;
import dev.bobbin.tclweb.runtime.WebDialect;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Disassembler;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** A compiled TCL-Web app. Immutable: all its tabs share it, on any threads. */
public final class App {
    /** What a compiled file of an app gives as its module's language. */
    public static final String LANGUAGE = Instructions.LANGUAGE;

    private final Program program;
    private final Set<String> hosts;

    private App(Program program) {
        this.program = program;
        this.hosts = HostList.writtenIn(program.module());
    }

    /**
     * Compiles an app.
     *
     * @throws CompileException at the first fault
     */
    public static App compile(Source source) {
        return compile(source, CompileOptions.defaults());
    }

    /** As {@link #compile(Source)}, in the encoding that the options give. */
    public static App compile(Source source, CompileOptions options) {
        return new App(Program.link(Compiler.compile(source, options.encoding()), Hosts.none()));
    }

    /**
     * The app in a compiled file.
     *
     * @throws VerifyException if the file is damaged or holds something else
     */
    public static App load(TbcxFile file) {
        BytecodeModule module = file.module(WebDialect.INSTANCE);
        if (!module.language().equals(LANGUAGE)
                || !(module.dialect() instanceof WebDialect)
                || module.main().parameterCount() > 0) {
            throw new VerifyException(
                    ErrorCode.UNSUPPORTED_FORMAT,
                    "the file holds a " + module.language() + " program, not a TCL-Web app",
                    null);
        }
        return new App(Program.link(module, Hosts.none()));
    }

    /** The app as a compiled file, without its source and positions if {@code strip} is set. */
    public TbcxFile toFile(boolean strip) {
        return strip ? TbcxFile.stripped(program) : TbcxFile.of(program);
    }

    /** Writes its bytecode as assembly text. */
    public void disassemble(Appendable out) throws IOException {
        Disassembler.write(program.module(), out);
    }

    /** The hosts of the URLs that are written in its source, in the form of {@link TabOptions#allowedHosts()}. */
    public Set<String> hosts() {
        return hosts;
    }

    /** As {@link #open(TabOptions, Runnable)}, with the default options and nobody to wake. */
    public Tab open() {
        return open(TabOptions.defaults(), () -> {});
    }

    /**
     * Runs the app's top level in a new tab. If that fails, the tab has what was made so far, and a failure.
     *
     * @param wake called when a response to {@code http.get} is waiting for {@link Tab#changes()}: on any thread, with
     *     no lock held, and perhaps before this returns. It should not block.
     */
    public Tab open(TabOptions options, Runnable wake) {
        Set<String> allowed = new HashSet<>(hosts);
        allowed.addAll(options.allowedHosts());
        Fetcher fetcher =
                new Fetcher(options.hasNetwork(), Set.copyOf(allowed), options.httpTimeout(), options.httpBytes());
        Session session = new Session(program, options.limits(), fetcher, wake);
        Tab tab = new Tab(session);
        tab.start(options.variables());
        return tab;
    }
}
