package dev.bobbin.cli.command;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.ExitCode;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.cli.kind.FileKind;
import dev.bobbin.cli.kind.FileKinds;
import dev.bobbin.cli.kind.TemplateKind;
import dev.bobbin.vm.code.Encoding;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a program. */
final class SourceOptions {
    /** What a command does with its input. */
    @FunctionalInterface
    interface Action {
        void apply(FileKind kind, Input input, CompileOptions options) throws IOException;
    }

    @Option(
            names = "--lang",
            paramLabel = "KIND",
            description = "walc, json, wbc, basm, stg, st or tbcx. Default: the file's extension, or else walc.")
    @Nullable
    String language;

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            description = "The charset of text with no byte order mark. Default: UTF-8.")
    private String charset = "UTF-8";

    @Option(
            names = "--operands",
            paramLabel = "compact|wide",
            description = "The encoding of every function. Default: compact where it fits.")
    private @Nullable Encoding encoding;

    @Option(
            names = "--delimiters",
            paramLabel = "XY",
            description = "The two characters around a template's expressions. Default: <>.")
    private String delimiters = TemplateKind.ANGLES;

    Charset charset() {
        try {
            return Charset.forName(charset);
        } catch (IllegalArgumentException unknown) {
            throw Failure.usage("unknown charset '" + charset + "'; --charset takes names such as windows-1252");
        }
    }

    CompileOptions compileOptions() {
        return CompileOptions.defaults().withEncoding(encoding);
    }

    /** Applies {@code action} to the file that the user named, and gives the exit code. */
    int withFile(String file, Environment environment, Action action) {
        return with(Input.named(file, charset(), environment), action);
    }

    int with(Input input, Action action) {
        try {
            FileKind kind = FileKinds.of(language, input);
            action.apply(
                    kind instanceof TemplateKind templates ? templates.between(delimiters) : kind,
                    input,
                    compileOptions());
            return ExitCode.SUCCESS;
        } catch (IOException unreadable) {
            throw Failure.cannot("read", input.name(), unreadable);
        }
    }
}
