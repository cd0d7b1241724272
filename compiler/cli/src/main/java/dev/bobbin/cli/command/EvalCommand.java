package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Input;
import dev.bobbin.cli.kind.Run;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Runs a text, Walc by default, and prints its value.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class EvalCommand extends Subcommand {
    @Parameters(paramLabel = "TEXT", description = "The program, as one argument. It may begin with a minus.")
    private String text = "";

    @Mixin
    private RunOptions running = new RunOptions();

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Override
    void configure(CommandLine parser) {
        parser.setUnmatchedOptionsArePositionalParams(true).setPosixClusteredShortOptionsAllowed(false);
    }

    @Override
    int execute(Environment environment) {
        Run run = running.toRun(List.of(), source.charset(), environment);
        return source.with(new Input.Text("<eval>", text), (kind, input, options) -> kind.run(input, options, run));
    }
}
