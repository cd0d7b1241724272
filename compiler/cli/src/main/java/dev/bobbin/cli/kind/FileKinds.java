package dev.bobbin.cli.kind;

import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every kind of file, by extension. Making a kind loads nothing of its language. */
public final class FileKinds {
    private static final List<FileKind> ALL = List.of(
            new WalcTextKind(),
            new WalcTreeKind(),
            new WalcStreamKind(),
            new AssemblyKind(KindOptions.DEFAULTS),
            new TemplateKind(TemplateKind.GROUP, TemplateKind.ANGLES),
            new TemplateKind(TemplateKind.SINGLE, TemplateKind.ANGLES),
            new FrothKind(),
            new TclKind(false, false, StandardCharsets.UTF_8),
            new TclWebKind(),
            new TbcxKind(KindOptions.DEFAULTS));

    /** Tcl's modules and tests. */
    private static final List<String> ALSO_TCL = List.of("tm", "test");

    private FileKinds() {}

    /**
     * The kind that {@code --lang} names; or else the one that the input's extension does; or else Walc. A folder holds
     * templates.
     */
    public static FileKind of(@Nullable String language, Input input) {
        if (input instanceof Input.Folder folder) {
            FileKind kind = language != null ? named(language) : find(extensionOf(input.name()));
            if (kind != null && !(kind instanceof TemplateKind)) {
                throw folder.refusal();
            }
            return named(TemplateKind.GROUP);
        }
        if (language != null || !(input instanceof Input.File)) {
            return named(language);
        }
        String extension = extensionOf(input.name());
        FileKind kind = find(ALSO_TCL.contains(extension) ? "tcl" : extension);
        if (kind == null) {
            throw Failure.usage("cannot tell the kind of " + input.name() + " from its name; give --lang " + choices());
        }
        return kind;
    }

    /** The kind that {@code --lang} names, or Walc if it was not given. */
    public static FileKind named(@Nullable String language) {
        FileKind kind = language == null ? ALL.get(0) : find(extensionOf("." + language));
        if (kind == null) {
            throw Failure.usage("unknown language '" + language + "'; --lang takes " + choices());
        }
        return kind;
    }

    /** The kind that runs programs of a language. One with no kind of its own needs nothing that assembly lacks. */
    static FileKind ofLanguage(String language) {
        for (FileKind kind : ALL) {
            if (kind.language().equals(language)) {
                return kind;
            }
        }
        return named("basm");
    }

    /** What follows the last dot, in lower case; empty if there is no dot. */
    public static String extensionOf(String file) {
        int dot = file.lastIndexOf('.');
        return dot < 0 ? "" : file.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static @Nullable FileKind find(String extension) {
        for (FileKind kind : ALL) {
            if (kind.extension().equals(extension)) {
                return kind;
            }
        }
        return null;
    }

    private static String choices() {
        return ALL.stream().map(FileKind::extension).collect(Collectors.joining("|"));
    }
}
