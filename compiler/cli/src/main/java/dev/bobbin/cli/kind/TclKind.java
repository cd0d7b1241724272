package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.ExitCode;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.cli.repl.Session;
import dev.bobbin.tcl.Tcl;
import dev.bobbin.tcl.TclException;
import dev.bobbin.tcl.TclExit;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;

/**
 * A Tcl script.
 *
 * @param isVersionGiven whether the user chose that version; if not, a compiled file has its own
 * @param charset that of the script and of those that it reads with {@code source}
 */
public record TclKind(boolean isTcl9, boolean isVersionGiven, Charset charset) implements FileKind {
    @Override
    public String extension() {
        return "tcl";
    }

    @Override
    public void run(Input input, CompileOptions options, Run run) throws IOException {
        Source source = read(input);
        execute(input, options, run, tcl -> {
            if (input instanceof Input.Text) {
                print(tcl.eval(source), run);
            } else {
                tcl.run(source);
            }
        });
    }

    @Override
    public void runCompiled(Program program, Input input, CompileOptions options, Run run) {
        runModule(program.module(), input, options, run);
    }

    /** The interpreter links each body itself, when it is first run. */
    @Override
    public void runModule(BytecodeModule module, Input input, CompileOptions options, Run run) {
        // The top byte is the major version.
        boolean isFor9 = module.languageVersion() >>> 24 == 9;
        if (isVersionGiven && isFor9 != isTcl9) {
            throw new VerifyException(
                    ErrorCode.UNSUPPORTED_FORMAT,
                    input.name() + ": incompatible Tcl version: it was compiled for " + (isFor9 ? "9" : "8.6")
                            + "; leave out --tcl, or compile its source with the same --tcl",
                    null);
        }
        new TclKind(isFor9, true, charset).execute(input, options, run, tcl -> tcl.run(input.name(), module));
    }

    private void execute(Input input, CompileOptions options, Run run, Consumer<Tcl> script) {
        try (Tcl tcl = start(input.name(), options, run)) {
            script.accept(tcl);
        } catch (TclExit exit) {
            throw Failure.exit(exit.code());
        } catch (TclException error) {
            // The stack usually begins with the message, which has been given already.
            String info = error.errorInfo() + "\n";
            String message = error.reason() + "\n";
            String stack = info.startsWith(message) ? info.substring(message.length()) : info;
            run.environment().report((error.position() == null ? "bobbin: " : "") + error.report() + stack);
            throw Failure.exit(ExitCode.FAULT);
        }
    }

    @Override
    public void dump(Input input, CompileOptions options, Appendable out) throws IOException {
        create(Limits.defaults(), options).disassemble(read(input), out);
    }

    @Override
    public TbcxFile compile(Input input, CompileOptions options, boolean strip) throws IOException {
        Source source = read(input);
        return Packing.fileOf(isTcl9 ? Tcl.compileForVersion9(source, options) : Tcl.compile(source, options), strip);
    }

    @Override
    public Session openSession(CompileOptions options, Run run) {
        Tcl tcl = start(Input.STDIN, options, run)
                .set("tcl_interactive", run.environment().isTerminal());
        return new Session() {
            @Override
            public boolean isComplete(String text) {
                return Tcl.isComplete(text + "\n");
            }

            @Override
            public void evaluate(Source entry) {
                try {
                    print(tcl.eval(entry), run);
                } catch (TclExit exit) {
                    throw Failure.exit(exit.code());
                }
            }
        };
    }

    private Source read(Input input) throws IOException {
        if (input instanceof Input.Text) {
            return input.source();
        }
        try (InputStream bytes = input.open()) {
            return Tcl.read(input.name(), bytes, charset);
        }
    }

    private Tcl create(Limits limits, CompileOptions options) {
        return (isTcl9 ? Tcl.version9(limits) : new Tcl(limits)).setCompileOptions(options);
    }

    private Tcl start(String name, CompileOptions options, Run run) {
        Environment process = run.environment();
        Tcl tcl = create(run.limits(), options).setOutputStreams(run.out().bytes(), process.errorBytes());
        if (!run.sandbox()) {
            tcl.grantFiles(process.resolve(""), charset)
                    .grantEnvironment(System.getenv())
                    .grantExit();
            // A pipe that carries the commands has nothing else to give.
            tcl.grantInput(
                    name.equals(Input.STDIN) && !process.isTerminal() ? InputStream.nullInputStream() : process.in());
        }
        List<String> arguments = run.bindings().arguments();
        tcl.set("argv0", name)
                .set("argv", arguments)
                .set("argc", arguments.size())
                .set("tcl_interactive", false);
        run.bindings().named().forEach(tcl::set);
        return tcl;
    }

    private static void print(String result, Run run) {
        if (!result.isEmpty()) {
            run.newPrinter().print(result);
        }
    }
}
