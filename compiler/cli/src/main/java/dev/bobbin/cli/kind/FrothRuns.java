package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.froth.Froth;
import dev.bobbin.vm.Program;
import java.nio.file.Path;
import java.util.Map;

/** Runs Froth with what the command line gives it. */
public final class FrothRuns {
    private FrothRuns() {}

    /** Gives an interpreter its output and files, binds what {@code --set} names, and pushes the arguments. */
    public static Froth prepare(Froth froth, CompileOptions options, Run run) {
        froth.setOutput(run.out()).setCompileOptions(options);
        if (!run.sandbox()) {
            froth.grantFiles(run.environment().resolve(""), run.charset());
        }
        for (Map.Entry<String, String> setting : run.bindings().named().entrySet()) {
            try {
                froth.set(setting.getKey(), valueOf(setting.getValue()));
            } catch (IllegalArgumentException notAName) {
                throw Failure.usage("--set: " + notAName.getMessage());
            }
        }
        for (String argument : run.bindings().arguments()) {
            froth.push(valueOf(argument));
        }
        return froth;
    }

    private static Object valueOf(String text) {
        try {
            return Long.valueOf(text);
        } catch (NumberFormatException notAnInt) {
            return text;
        }
    }

    static void source(Source source, boolean printsTop, CompileOptions options, Run run) {
        Froth froth = new Froth(run.limits());
        // Made first, since the program may bind these names to anything.
        Object printer = printsTop ? froth.eval("writeln").pop() : null;
        prepare(froth, options, run).run(source);
        if (printsTop && froth.size() > 0) {
            froth.push(printer).run(Source.of(source.name(), "!"));
        }
    }

    static void compiled(Program program, Input input, CompileOptions options, Run run) {
        Path folder = input instanceof Input.File ? Path.of(input.name()).getParent() : null;
        prepare(new Froth(run.limits()), options, run).run(program, folder == null ? Path.of(".") : folder);
    }
}
