package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Environment;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** One of the commands. Picocli fills its fields before it runs. */
abstract class Subcommand {
    // No -h: it is a formula.
    @Option(names = "--help", usageHelp = true, order = Integer.MAX_VALUE, description = "Show this help.")
    boolean help;

    /** Says how this command's arguments differ from the usual. */
    void configure(CommandLine parser) {}

    /** Takes the arguments that the command reads for itself, and gives those that are left for picocli. */
    String[] takeOwn(String[] arguments, CommandLine parser) {
        return arguments;
    }

    /** Does the work, and gives the exit code. */
    abstract int execute(Environment environment);
}
