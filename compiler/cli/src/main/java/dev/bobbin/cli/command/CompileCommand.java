package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.kind.FileKinds;
import dev.bobbin.vm.AtomicFile;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Writes Walc as a raw stream (.wbc) or a tree (.json).",
        sortOptions = false,
        customSynopsis = "bobbin compile [OPTIONS] FILE -o OUT")
final class CompileCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The program, or - for standard input.")
    private String file = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write. Its extension says in which form.")
    private String target = "";

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Override
    int execute(Environment environment) {
        String extension = FileKinds.extensionOf(target);
        return source.withFile(file, environment, (kind, input, options) -> {
            List<String> forms = kind.translations();
            if (!forms.contains(extension)) {
                throw Failure.usage("cannot write " + target + ": a ." + kind.extension() + " file compiles to "
                        + (forms.isEmpty() ? "no other form" : "." + String.join(" or .", forms)));
            }
            write(kind.translate(input, options, extension), environment);
        });
    }

    private void write(byte[] bytes, Environment environment) {
        try {
            AtomicFile.write(environment.resolve(target), out -> out.write(bytes));
        } catch (IOException unwritable) {
            throw Failure.cannot("write", target, unwritable);
        }
    }
}
