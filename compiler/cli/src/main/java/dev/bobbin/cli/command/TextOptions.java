package dev.bobbin.cli.command;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.vm.code.Encoding;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How text is read and compiled, whatever its language. */
class TextOptions {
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
}
