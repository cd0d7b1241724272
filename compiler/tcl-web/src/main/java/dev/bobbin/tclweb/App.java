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
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** A compiled TCL-Web app. Immutable: all its tabs share it, on any threads. */
public final class App {
    private final Program program;
    private final Set<String> namedHosts;

    private App(Program program) {
        this.program = program;
        this.namedHosts = HostList.writtenIn(program.module());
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
        return new App(Program.link(
                Compiler.compile(source, options.encodingWithoutHosts("an app reaches its host by http.get")),
                Hosts.none()));
    }

    /**
     * Reads and verifies a compiled file.
     *
     * @throws VerifyException if it is damaged, or holds no app
     */
    public static App load(Path file) throws IOException {
        return of(Program.load(file));
    }

    /**
     * The app in a program that {@link #toProgram} made.
     *
     * @throws VerifyException if it is some other program
     */
    public static App of(Program program) {
        BytecodeModule module = program.module();
        module.requireLanguage(Instructions.LANGUAGE);
        if (!(module.dialect() instanceof WebDialect) || module.main().parameterCount() > 0) {
            throw new VerifyException(
                    ErrorCode.UNSUPPORTED_FORMAT, module.sourceName() + ": this program is not a TCL-Web app", null);
        }
        return new App(program);
    }

    /** Its code, to be saved, listed or serialized. It runs only in a {@link Tab}. */
    public Program toProgram() {
        return program;
    }

    /** Writes {@link #toProgram()} as a compiled file. If that fails, any old file is left as it was. */
    public void save(Path file) throws IOException {
        program.save(file);
    }

    /** The hosts of the URLs that are written in its source, in the form of {@link TabOptions#allowedHosts()}. */
    public Set<String> namedHosts() {
        return namedHosts;
    }

    /** As {@link #open(TabOptions)}, with the default options. */
    public Tab open() {
        return open(TabOptions.defaults());
    }

    /** As {@link #open(TabOptions, Runnable)}, with nobody to wake. */
    public Tab open(TabOptions options) {
        return open(options, () -> {});
    }

    /**
     * Runs the app's top level in a new tab. If that fails, the tab has what was made so far, and a failure.
     *
     * @param wake called when a response to {@code http.get} is waiting for {@link Tab#changes()}: on any thread, with
     *     no lock held, and perhaps before this returns. It should not block.
     */
    public Tab open(TabOptions options, Runnable wake) {
        Set<String> allowed = new HashSet<>(namedHosts);
        allowed.addAll(options.allowedHosts());
        Fetcher fetcher =
                new Fetcher(options.hasNetwork(), Set.copyOf(allowed), options.httpTimeout(), options.httpBytes());
        Session session = new Session(program, options.limits(), fetcher, wake);
        Tab tab = new Tab(session);
        tab.start(options.variables());
        return tab;
    }
}
