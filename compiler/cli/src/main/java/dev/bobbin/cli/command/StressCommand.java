package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The help of a command that the launcher carries out, since the stress suite is not in this jar. */
@Command(description = "Runs the stress suite, from a checkout.", sortOptions = false)
final class StressCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "Which scenario to run. Default: all.")
    @Nullable
    String name;

    @Option(names = "--quick", description = "Small sizes, for CI.")
    boolean quick;

    @Option(names = "--seed", paramLabel = "N", description = "Replays the run that reported this seed.")
    @Nullable
    Long seed;

    @Option(names = "--size", paramLabel = "SIZE", description = "The bytes in each generated stream, as in 5g.")
    @Nullable
    String size;

    @Override
    int execute(Environment environment) {
        throw Failure.usage("the stress suite is not in this jar; run ./bobbin stress in a checkout");
    }
}
