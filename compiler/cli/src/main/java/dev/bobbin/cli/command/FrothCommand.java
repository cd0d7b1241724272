package dev.bobbin.cli.command;

import dev.bobbin.backend.Source;
import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.ExitCode;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.cli.kind.FrothRuns;
import dev.bobbin.cli.kind.Run;
import dev.bobbin.cli.repl.PlainPrompt;
import dev.bobbin.froth.Froth;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** Froth as its original is run: the same flags, and the same messages on standard output. */
@Command(
        description = "Runs Froth with the flags and messages of its original.",
        sortOptions = false,
        customSynopsis = "bobbin froth [OPTIONS] [FILE | -f FILE | -e CODE]...",
        footer = {
            "",
            "FILE, -f FILE and --file FILE run a file; -e CODE and --exec CODE run a text.",
            "They run in order, on one stack. With none of them there is a prompt."
        })
final class FrothCommand extends Subcommand {
    private static final Set<String> FILE_FLAGS = Set.of("-f", "--file");
    private static final Set<String> CODE_FLAGS = Set.of("-e", "--exec");

    @Option(
            names = {"-n", "--no-stdlib"},
            description = "Starts with an empty environment.")
    private boolean omitsLibrary;

    @Option(
            names = {"-i", "--interactive"},
            description = "Goes on to the prompt, if nothing has failed.")
    private boolean isInteractive;

    @Option(
            names = {"-q", "--quiet"},
            description = "Leaves out the prompt's banner.")
    private boolean isQuiet;

    @Option(names = "--no-compile", description = "Has the evaluator run everything.")
    private boolean onlyEvaluates;

    @Mixin
    private RunOptions running = new RunOptions();

    @Mixin
    private TextOptions text = new TextOptions();

    private final List<Action> actions = new ArrayList<>();
    private @Nullable String misuse;

    private record Action(boolean isFile, String text) {}

    /** Picocli keeps no order between options, and has its own words for a wrong one. */
    @Override
    String[] takeOwn(String[] arguments, CommandLine parser) {
        Map<String, OptionSpec> options = parser.getCommandSpec().optionsMap();
        List<String> left = new ArrayList<>();
        for (int i = 0; i < arguments.length && misuse == null; i++) {
            String argument = arguments[i].equals("-h") ? "--help" : arguments[i];
            OptionSpec option = options.get(argument.split("=", 2)[0]);
            boolean isAction = FILE_FLAGS.contains(argument) || CODE_FLAGS.contains(argument);
            boolean takesNext = isAction || (option != null && option.arity().min() > 0 && !argument.contains("="));
            if (takesNext && i + 1 == arguments.length) {
                misuse = "option " + argument + " requires an argument";
            } else if (isAction) {
                actions.add(new Action(FILE_FLAGS.contains(argument), arguments[++i]));
            } else if (option != null) {
                left.add(takesNext ? argument + "=" + arguments[++i] : argument);
            } else if (argument.startsWith("-")) {
                misuse = "unknown option: " + argument;
            } else {
                actions.add(new Action(true, argument));
            }
        }
        return left.toArray(new String[0]);
    }

    @Override
    int execute(Environment environment) {
        if (misuse != null) {
            environment.out().append("Error: " + misuse + "\nSee 'bobbin froth --help'.\n");
            return ExitCode.FAULT;
        }
        Run run = running.toRun(List.of(), text.charset(), environment);
        Froth froth = omitsLibrary ? Froth.withoutLibrary(run.limits()) : new Froth(run.limits());
        FrothRuns.prepare(froth.setCompiling(!onlyEvaluates), text.compileOptions(), run);
        for (Action action : actions) {
            int exitCode = perform(action, froth, environment);
            if (exitCode != ExitCode.SUCCESS) {
                return exitCode;
            }
        }
        if (isInteractive || actions.isEmpty()) {
            prompt(froth, environment);
        }
        return ExitCode.SUCCESS;
    }

    private int perform(Action action, Froth froth, Environment environment) {
        if (!action.isFile) {
            return run(Source.of("<exec>", action.text.replace("\\!", "!")), froth, environment);
        }
        String reason;
        try {
            Path file = environment.resolve(action.text);
            return run(Source.read(file.toString(), file, text.charset()), froth, environment);
        } catch (IOException unreadable) {
            String why = Failure.reasonOf(unreadable).replace("no such file or folder", "no such file or directory");
            reason = "can't open input file: " + Character.toUpperCase(why.charAt(0)) + why.substring(1);
        } catch (CompileException undecodable) {
            reason = messageOf(undecodable);
        }
        environment.out().append("Error reading '" + action.text + "': " + reason + "\n");
        return ExitCode.FAULT;
    }

    private void prompt(Froth froth, Environment environment) {
        if (!isQuiet) {
            environment.out().append("Froth on Bobbin. Ctrl-D leaves.\n");
        }
        try {
            PlainPrompt.run(text.charset(), environment, line -> run(line, froth, environment));
        } catch (IOException unreadable) {
            throw Failure.cannot("read", Input.STDIN, unreadable);
        }
    }

    private static int run(Source source, Froth froth, Environment environment) {
        try {
            froth.run(source);
            return ExitCode.SUCCESS;
        } catch (BobbinException error) {
            environment.out().append(messageOf(error) + "\n");
            return ExitCode.of(error);
        }
    }

    private static String messageOf(BobbinException error) {
        if (!(error instanceof CompileException)) {
            return "Runtime error: " + error.reason();
        }
        Position at = error.position();
        return (at == null || at.line() == 0 ? "" : at.line() + ":" + at.column() + ": ") + error.reason();
    }
}
