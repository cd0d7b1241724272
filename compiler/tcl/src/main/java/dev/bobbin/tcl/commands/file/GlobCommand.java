package dev.bobbin.tcl.commands.file;

import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.FileNames;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** {@code glob}. The matches in a folder come sorted. */
public final class GlobCommand {
    private static final Choices OPTIONS = new Choices("option", "-directory -join -nocomplain -path -tails -types --");

    private final Interp in;
    private final Map<String, Value> options = new HashMap<>();
    private final ListBuilder found = new ListBuilder();
    private GlobTypes types = new GlobTypes(TclList.EMPTY);

    private GlobCommand(Interp in) {
        this.in = in;
    }

    /** The command. */
    public static Value glob(Interp in, Value[] words) {
        in.host().requireFiles();
        GlobCommand command = new GlobCommand(in);
        return command.search(Arrays.asList(words).subList(command.readOptions(words), words.length));
    }

    private int readOptions(Value[] words) {
        int at = 1;
        while (at < words.length && words[at].text().startsWith("-") && !options.containsKey("--")) {
            String option = OPTIONS.match(words[at++]);
            boolean hasValue = option.equals("-directory") || option.equals("-path") || option.equals("-types");
            if (hasValue && at == words.length) {
                throw new TclError("missing argument to \"" + option + '"', "TCL", "ARGUMENT", "MISSING");
            } else if (hasValue && !option.equals("-types") && options.containsKey(option)) {
                throw error('"' + option + "\" may only be used once", "BADOPTIONCOMBINATION");
            }
            options.put(option, hasValue ? words[at++] : Text.EMPTY);
        }
        if (options.containsKey("-directory") && options.containsKey("-path")) {
            throw error("\"-path\" cannot be used with \"-directory\"", "BADOPTIONCOMBINATION");
        } else if (options.containsKey("-tails")
                && !options.containsKey("-directory")
                && !options.containsKey("-path")) {
            throw error("\"-tails\" must be used with either \"-directory\" or \"-path\"", "BADOPTIONCOMBINATION");
        }
        types = new GlobTypes(options.getOrDefault("-types", TclList.EMPTY).asList());
        return at;
    }

    private Value search(List<Value> given) {
        TextBuilder all = new TextBuilder();
        boolean joins = options.containsKey("-join");
        for (int i = 0; i < given.size(); i++) {
            all.append(i == 0 ? "" : joins ? "/" : " ").append(given.get(i).text());
        }
        List<Value> patterns = joins ? List.of(all.toValue()) : given;
        String path = options.getOrDefault("-path", Text.EMPTY).text();
        String folder = options.getOrDefault("-directory", Value.of(path.substring(0, path.lastIndexOf('/') + 1)))
                .text();
        Ambient.charge(path.length(), 4L * path.length());
        String stem = path.substring(path.lastIndexOf('/') + 1).replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
        for (Value pattern : patterns) {
            Deque<String> waiting = new ArrayDeque<>(List.of(stem + pattern.text()));
            for (long held = 0; !waiting.isEmpty(); ) {
                String next = waiting.pop();
                held -= next.length();
                List<String> choices = expandBraces(next, Math.max(held, 0));
                if (choices.isEmpty()) {
                    match(folder, next);
                }
                for (int i = choices.size() - 1; i >= 0; i--) {
                    waiting.push(choices.get(i));
                    held += choices.get(i).length();
                }
            }
        }
        if (found.size() == 0 && !options.containsKey("-nocomplain") && !in.isTcl9()) {
            throw error(
                    "no files matched glob pattern" + (patterns.size() == 1 ? "" : "s") + " \"" + all + '"', "NOMATCH");
        }
        return found.toList();
    }

    /** The pattern with each choice of its first braces; or nothing, if it has none. */
    private static List<String> expandBraces(String pattern, long held) {
        Ambient.charge(pattern.length(), 0);
        IntArrayList marks = new IntArrayList();
        int depth = 0;
        for (int i = 0; i < pattern.length() && (depth > 0 || marks.isEmpty()); i++) {
            char c = pattern.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '}' && depth == 0) {
                throw error("unmatched close-brace in file name", "BALANCE");
            } else if ((c == '{' && depth++ == 0) || (c == ',' && depth == 1) || (c == '}' && --depth == 0)) {
                marks.add(i);
            }
        }
        if (depth > 0) {
            throw error("unmatched open-brace in file name", "BALANCE");
        }
        long chars = (long) marks.size() * pattern.length();
        Ambient.charge(chars / 8, 2 * (held + chars) + 64L * marks.size());
        List<String> choices = new ArrayList<>();
        for (int i = 1; i < marks.size(); i++) {
            choices.add(pattern.substring(0, marks.getFirst())
                    + pattern.substring(marks.get(i - 1) + 1, marks.get(i))
                    + pattern.substring(marks.getLast() + 1));
        }
        return choices;
    }

    private void match(String folder, String written) {
        String pattern = folder.isEmpty() ? FilePaths.expand(in, written) : written;
        String start =
                folder.isEmpty() ? (pattern.startsWith("/") ? "/" : "") : child(FilePaths.expand(in, folder), "");
        TclList names = TclList.of(Value.of(start));
        TclList parts = FileNames.split(pattern);
        for (int i = 0; i < parts.size(); i++) {
            String part = parts.get(i).text();
            if (!part.equals("/")) {
                ListBuilder next = new ListBuilder();
                for (Value name : names) {
                    addMatches(
                            name.text(), part.startsWith("./") ? part.substring(2) : part, i == parts.size() - 1, next);
                }
                names = next.toList();
            }
        }
        for (Value each : names) {
            String name = each.isEmpty() ? "." : each.text();
            Path path = existing(name);
            if (path != null && types.accepts(path) && (!pattern.endsWith("/") || Files.isDirectory(path))) {
                String shown = pattern.endsWith("/") ? child(name, "") : name;
                shown = options.containsKey("-tails") ? shown.substring(start.length()) : shown;
                found.add(shown.isEmpty() ? "." : shown);
            }
        }
    }

    private void addMatches(String folder, String part, boolean isLast, ListBuilder matches) {
        if (Glob.isPlain(part)) {
            matches.add(child(folder, part));
            return;
        }
        Path path = existing(folder.isEmpty() ? "." : folder);
        if (path == null || !Files.isDirectory(path)) {
            return;
        }
        boolean wantsHidden = part.startsWith(".") || part.startsWith("\\.") || (isLast && types.wantsHidden());
        ListBuilder names = new ListBuilder().add(".").add("..");
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            for (Path entry : entries) {
                Ambient.charge(Channel.SYSTEM_CALL, 0);
                names.add(String.valueOf(entry.getFileName()));
            }
        } catch (IOException | DirectoryIteratorException failure) {
            if (!options.containsKey("-nocomplain")) {
                throw (failure instanceof IOException cause ? Posix.of(cause) : Posix.EIO)
                        .error("couldn't read directory", folder);
            }
        }
        Value[] sorted = names.toList().toArray();
        Arrays.sort(sorted, Comparator.comparing(Value::text));
        for (Value name : sorted) {
            if (name.text().startsWith(".") == wantsHidden && Glob.matches(part, name.text())) {
                matches.add(
                        child(folder, folder.isEmpty() && FileNames.hasTilde(name.text()) ? "./" + name : name.text()));
            }
        }
    }

    private static String child(String folder, String name) {
        return folder.isEmpty() || folder.endsWith("/") ? folder + name : folder + "/" + name;
    }

    private @Nullable Path existing(String name) {
        try {
            Path path = FilePaths.resolve(in, Value.of(name));
            return Files.exists(path, java.nio.file.LinkOption.NOFOLLOW_LINKS) ? path : null;
        } catch (IOException namesNothing) {
            return null;
        }
    }

    private static TclError error(String message, String code) {
        return new TclError(message, "TCL", "OPERATION", "GLOB", code);
    }
}
