package dev.bobbin.cli.command;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.ExitCode;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.cli.kind.FileKind;
import dev.bobbin.cli.kind.FileKinds;
import dev.bobbin.cli.kind.KindOptions;
import dev.bobbin.cli.kind.TemplateKind;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a program. */
final class SourceOptions extends TextOptions {
    /** What a command does with its input. */
    @FunctionalInterface
    interface Action {
        void apply(FileKind kind, Input input, CompileOptions options) throws IOException;
    }

    @Option(
            names = "--lang",
            paramLabel = "KIND",
            description =
                    "walc, json, wbc, basm, stg, st, froth, tcl, tclweb or tbcx. Default: the extension, or else walc.")
    @Nullable
    String language;

    @Option(
            names = "--delimiters",
            paramLabel = "XY",
            description = "The two characters around a template's expressions. Default: <>.")
    private String delimiters = TemplateKind.ANGLES;

    @Option(
            names = "--tcl",
            paramLabel = "8.6|9",
            description = "The version of Tcl whose rules hold. Default: 8.6, or a compiled file's.")
    private @Nullable String tclVersion;

    /** A kind with the options that are its own. */
    FileKind configured(FileKind kind) {
        if (tclVersion != null && !List.of("8", "8.6", "9", "9.0", "9.1").contains(tclVersion)) {
            throw Failure.usage("--tcl takes 8.6 or 9, not '" + tclVersion + "'");
        }
        return new KindOptions(
                        tclVersion != null && tclVersion.startsWith("9"), tclVersion != null, charset(), delimiters)
                .applyTo(kind);
    }

    /** Applies {@code action} to the file that the user named, and gives the exit code. */
    int withFile(String file, Environment environment, Action action) {
        return with(Input.named(file, charset(), environment), action);
    }

    int with(Input input, Action action) {
        try {
            action.apply(configured(FileKinds.of(language, input)), input, compileOptions());
            return ExitCode.SUCCESS;
        } catch (IOException unreadable) {
            throw Failure.cannot("read", input.name(), unreadable);
        }
    }
}
