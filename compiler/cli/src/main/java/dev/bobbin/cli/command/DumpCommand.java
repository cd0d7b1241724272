package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Prints a file's bytecode as assembly text that runs, or lists a .tbcx of Tcl's.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class DumpCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The program, or - for standard input.")
    private String file = "";

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Override
    int execute(Environment environment) {
        return source.withFile(
                file, environment, (kind, input, options) -> kind.dump(input, options, environment.out()));
    }
}
