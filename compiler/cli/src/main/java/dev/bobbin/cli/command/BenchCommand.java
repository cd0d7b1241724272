package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The help of a command that the launcher carries out, since the benchmarks and their peers are not in this jar. */
@Command(description = "Runs the benchmarks beside their peers, from a checkout.", sortOptions = false)
final class BenchCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "REGEX", description = "Which benchmarks to run. Default: all.")
    @Nullable
    String regex;

    @Option(names = "--quick", description = "Short runs, for what noise cannot move: results, allocation, dispatches.")
    boolean quick;

    @Option(names = "--check", description = "Exits with 1 if a floor is missed.")
    boolean check;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Where results.json and ratios.svg go. Default: target/bench.")
    @Nullable
    String folder;

    @Override
    int execute(Environment environment) {
        throw Failure.usage("the benchmarks are not in this jar; run ./bobbin bench in a checkout");
    }
}
