package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.kind.FileKind;
import dev.bobbin.cli.kind.FileKinds;
import dev.bobbin.vm.AtomicFile;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Writes a compiled file (.tbcx); from Walc also a raw stream (.wbc) or a tree (.json).",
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

    @Option(names = "--strip", description = "Leaves the source's name, lines and columns out of a .tbcx.")
    private boolean strip;

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Override
    int execute(Environment environment) {
        String extension = FileKinds.extensionOf(target);
        return source.withFile(file, environment, (kind, input, options) -> {
            if (extension.equals(FileKind.COMPILED)) {
                write(kind.compile(input, options, strip)::write, environment);
                return;
            }
            List<String> others = kind.translations();
            if (!others.contains(extension)) {
                throw Failure.usage("cannot write " + target + ": a ." + kind.extension() + " file compiles to .tbcx"
                        + (others.isEmpty() ? " only" : " or ." + String.join(" or .", others)));
            }
            if (strip) {
                throw Failure.usage("--strip is for .tbcx; a ." + extension + " file holds no source positions");
            }
            byte[] bytes = kind.translate(input, options, extension);
            write(out -> out.write(bytes), environment);
        });
    }

    private void write(AtomicFile.Content content, Environment environment) {
        try {
            AtomicFile.write(environment.resolve(target), content);
        } catch (IOException unwritable) {
            throw Failure.cannot("write", target, unwritable);
        }
    }
}
