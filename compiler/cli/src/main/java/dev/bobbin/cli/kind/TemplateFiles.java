package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.template.STErrorListener;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.STGroupCompiled;
import dev.bobbin.template.STGroupFile;
import dev.bobbin.template.STGroupString;
import dev.bobbin.template.STMixedGroupDir;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes groups of the user's files. It stands apart from the kinds, so that listing those loads no template class.
 *
 * @param listener who is told of faults, or null to have the first thrown
 */
record TemplateFiles(
        char start,
        char stop,
        CompileOptions options,
        @Nullable STErrorListener listener) {
    STGroup read(Input input, boolean isSingle) throws IOException {
        if (input instanceof Input.Folder folder) {
            return folder(folder.path(), folder.charset());
        } else if (isSingle) {
            Source source = input.source();
            STMixedGroupDir group;
            if (input instanceof Input.File file) {
                group = folder(Objects.requireNonNullElse(file.path().getParent(), Path.of(".")), file.charset());
            } else {
                group = folder(
                        Path.of("."), input instanceof Input.Piped piped ? piped.charset() : StandardCharsets.UTF_8);
            }
            group.defineMain(source);
            return group;
        }
        STGroup group;
        if (input instanceof Input.File file && Files.isRegularFile(file.path())) {
            String path = file.path().toString();
            String charset = file.charset().name();
            group = path.endsWith(STGroup.GROUP_FILE_EXTENSION)
                    ? new STGroupFile(path, charset, start, stop)
                    : new STGroupFile(file.path().toUri().toURL(), charset, start, stop);
        } else {
            group = new STGroupString(input.name(), input.source().text(), start, stop);
        }
        configure(group).load();
        return group;
    }

    static STGroup compiled(TbcxFile file, @Nullable STErrorListener listener) {
        return report(new STGroupCompiled(file.link(Hosts.none())), listener);
    }

    static Program program(STGroup group, Input input) throws IOException {
        Program program;
        try {
            program = group.toProgram();
        } catch (UncheckedIOException unreadable) {
            throw unreadable.getCause();
        }
        if (input instanceof Input.Folder && group.getTemplateNames().isEmpty()) {
            throw Failure.cannot("read", input.name(), "it is a folder with no templates in .st or .stg files");
        }
        return program;
    }

    private STMixedGroupDir folder(Path path, Charset charset) {
        return configure(new STMixedGroupDir(path.toString(), charset.name(), start, stop));
    }

    private <G extends STGroup> G configure(G group) {
        group.setCompileOptions(options);
        return report(group, listener);
    }

    private static <G extends STGroup> G report(G group, @Nullable STErrorListener listener) {
        group.setStrict(listener == null);
        if (listener != null) {
            group.setListener(listener);
        }
        return group;
    }
}
