package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.cli.repl.Session;
import dev.bobbin.template.STErrorListener;
import dev.bobbin.template.STGroup;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.BytecodeModule;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the commands can do with one kind of file. A new kind implements this and joins {@link FileKinds}. */
public interface FileKind {
    /** The extension of a compiled file. */
    String COMPILED = "tbcx";

    /** Its extension without the dot, which is also its name for {@code --lang}. */
    String extension();

    /** Runs the program, and prints its result if programs of this kind have one. */
    void run(Input input, CompileOptions options, Run run) throws IOException;

    /** The language of the programs that this kind compiles to, and that {@link #runCompiled} takes. */
    default String language() {
        return extension();
    }

    /** As {@link #run}, for a program in this kind's language that was read from a compiled file or assembled. */
    default void runCompiled(Program program, Input input, CompileOptions options, Run run) {
        run.execute(program, run.bindings());
    }

    /** As {@link #runCompiled}, for code that has not been linked yet. */
    default void runModule(BytecodeModule module, Input input, CompileOptions options, Run run) {
        runCompiled(Program.link(module, Hosts.standard().withAll(options.hosts())), input, options, run);
    }

    /** Writes the program's assembly text. */
    void dump(Input input, CompileOptions options, Appendable out) throws IOException;

    /** The program as a compiled file, without source positions if {@code strip} is set. */
    default TbcxFile compile(Input input, CompileOptions options, boolean strip) throws IOException {
        throw Failure.usage("a ." + extension() + " file cannot be compiled");
    }

    /** The extensions that {@link #translate} takes. */
    default List<String> translations() {
        return List.of();
    }

    /** The program as a file of another kind, one of {@link #translations}. */
    default byte[] translate(Input input, CompileOptions options, String extension) throws IOException {
        throw new IllegalArgumentException(extension);
    }

    /** The templates in the file. Their faults go to {@code listener}; or if that is null, the first is thrown. */
    default STGroup templates(Input input, CompileOptions options, @Nullable STErrorListener listener)
            throws IOException {
        throw Failure.usage(input.name() + " is read as ." + extension()
                + ", which holds no templates; give --lang st or --lang stg if it is one");
    }

    /** Starts a session at the prompt. */
    default Session openSession(CompileOptions options, Run run) {
        throw Failure.usage("there is no prompt for " + extension());
    }
}
