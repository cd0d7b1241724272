package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.kind.Run;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Runs a source or compiled file, and prints its result.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = "%nOptions stand before FILE.")
final class RunCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The program, or - for standard input.")
    private String file = "";

    @Parameters(index = "1..*", paramLabel = "ARG", description = "Values for the inputs that --set leaves, in order.")
    private List<String> arguments = new ArrayList<>();

    @Mixin
    private RunOptions running = new RunOptions();

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Override
    void configure(CommandLine parser) {
        parser.setStopAtPositional(true);
    }

    @Override
    int execute(Environment environment) {
        Run run = running.toRun(arguments, source.charset(), environment);
        return source.withFile(file, environment, (kind, input, options) -> kind.run(input, options, run));
    }
}
