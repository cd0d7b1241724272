package dev.bobbin.cli.command;

import dev.bobbin.backend.Spelling;
import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.ExitCode;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.vm.BobbinException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Chooses the command, parses its arguments, and turns every way of failing into a message and an exit code. */
@Command(
        name = "bobbin",
        description = "Runs and compiles programs for the Bobbin virtual machine.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "'bobbin COMMAND --help' lists a command's options.",
            "Exit codes: 0 success, 1 a fault in the program or its file, 2 usage, 3 a limit."
        })
public final class Commands {
    private static final List<String> NAMES =
            List.of("run", "eval", "compile", "dump", "render", "serve", "repl", "froth", "bench", "stress");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Commands() {}

    /** Runs a command line, and gives its exit code. */
    public static int execute(Environment environment, String... arguments) {
        int exitCode = ExitCode.FAULT;
        String message = "";
        try {
            exitCode = dispatch(environment, arguments);
        } catch (BobbinException error) {
            exitCode = ExitCode.of(error);
            message = (error.position() == null ? "bobbin: " : "") + error.report();
        } catch (Failure failure) {
            exitCode = failure.exitCode();
            message = "".equals(failure.getMessage()) ? "" : "bobbin: " + failure.getMessage() + "\n";
        } catch (OutOfMemoryError exhausted) {
            exitCode = ExitCode.LIMIT;
            message = "bobbin: the JVM is out of memory; give it more, as in JAVA_OPTS=-Xmx4g\n";
        } catch (RuntimeException | StackOverflowError bug) {
            message = describe(bug);
        }
        environment.out().flush();
        IOException lost = environment.out().failure();
        if (lost != null) {
            exitCode = ExitCode.FAULT;
            // A reader such as head has had all that it wanted.
            boolean readerLeft = String.valueOf(lost.getMessage()).contains("pipe");
            message = readerLeft
                    ? ""
                    : "bobbin: " + Failure.cannot("write", "the output", lost).getMessage() + "\n";
        }
        environment.report(message);
        environment.finish();
        return exitCode;
    }

    private static int dispatch(Environment environment, String[] arguments) {
        String first = arguments.length == 0 ? "" : arguments[0];
        if (NAMES.contains(first)) {
            return execute(first, Arrays.copyOfRange(arguments, 1, arguments.length), environment);
        }
        switch (first) {
            case "" -> {
                environment.report(overview());
                return ExitCode.USAGE;
            }
            case "--help", "-h", "help" -> environment.out().append(overview());
            case "--version" -> environment.out().append("bobbin " + version());
            default ->
                throw Failure.usage(
                        "unknown command '" + first + "'" + Spelling.hint(first, NAMES) + seeHelp("bobbin"));
        }
        return ExitCode.SUCCESS;
    }

    /** Only the chosen command is described to picocli, since that is most of the time to start. */
    private static int execute(String name, String[] arguments, Environment environment) {
        Subcommand command = create(name);
        CommandLine parser = new CommandLine(command)
                .setCommandName("bobbin " + name)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true);
        command.configure(parser);
        try {
            parser.parseArgs(command.takeOwn(arguments, parser));
        } catch (ParameterException wrong) {
            throw Failure.usage(wrong.getMessage() + seeHelp("bobbin " + name));
        }
        if (command.help) {
            environment.out().append(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return ExitCode.SUCCESS;
        }
        return command.execute(environment);
    }

    private static Subcommand create(String name) {
        return switch (name) {
            case "run" -> new RunCommand();
            case "eval" -> new EvalCommand();
            case "compile" -> new CompileCommand();
            case "dump" -> new DumpCommand();
            case "render" -> new RenderCommand();
            case "serve" -> new ServeCommand();
            case "repl" -> new ReplCommand();
            case "froth" -> new FrothCommand();
            case "bench" -> new BenchCommand();
            case "stress" -> new StressCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static String overview() {
        CommandLine parser = new CommandLine(new Commands());
        NAMES.forEach(name -> parser.addSubcommand(name, create(name)));
        return parser.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private static String seeHelp(String command) {
        return "\nSee '" + command + " --help'.";
    }

    private static String version() {
        try (InputStream in = Objects.requireNonNull(Commands.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw Failure.cannot("read", "the version", unreadable);
        }
    }

    private static String describe(Throwable bug) {
        StringWriter text = new StringWriter().append("bobbin: internal error: ");
        if (Boolean.getBoolean("bobbin.trace")) {
            bug.printStackTrace(new PrintWriter(text));
            return text.toString();
        }
        return text + bug.toString() + "\nThis is a bug in Bobbin. JAVA_OPTS=-Dbobbin.trace=true shows where.\n";
    }
}
