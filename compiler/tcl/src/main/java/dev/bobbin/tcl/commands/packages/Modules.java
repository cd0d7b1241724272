package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.commands.file.FilePaths;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Packages that are one {@code .tm} file: the folders that are searched for them, and the search. */
final class Modules implements Sized {
    private static final String EXTENSION = ".tm";

    /** In the order in which they are searched. */
    private List<String> paths = new ArrayList<>();

    private Modules(Interp in) {
        if (!in.host().hasFiles) {
            return;
        }
        String library = Objects.requireNonNullElse(in.findVar("::tcl_library"), Text.EMPTY)
                .text();
        List<String> defaults = new ArrayList<>();
        if (!library.isEmpty()) {
            // Debian keeps Tcl's own modules inside its library.
            defaults.add(Folders.join(library, library.endsWith("8.6") ? "tcl8" : "tcl9"));
            defaults.addAll(below(in, Installation.parentOf(library)));
        }
        defaults.addAll(below(in, "/usr/lib"));
        defaults.addAll(below(in, "/usr/lib/tcltk"));
        for (String version : versions(in)) {
            for (String spelling : List.of(version, version.replace('.', '_'))) {
                String listed = Installation.environment(in, "TCL" + spelling + "_TM_PATH");
                defaults.addAll(listed == null ? List.of() : List.of(listed.split(File.pathSeparator, -1)));
            }
        }
        for (String path : defaults) {
            if (!path.isEmpty() && !paths.contains(path) && conflict(paths, path) == null) {
                paths.add(0, path);
            }
        }
    }

    static Command find(String name) {
        return switch (name) {
            case "add" -> (in, words) -> of(in).add(texts(TclList.copyOf(words, 1, words.length)));
            case "list" -> Modules::list;
            case "remove" -> Modules::remove;
            case "roots" -> Modules::roots;
            default -> Modules::search;
        };
    }

    private static Modules of(Interp in) {
        return in.state(Modules.class, Modules::new);
    }

    /** Those whose modules this Tcl can use, latest first. */
    private static List<String> versions(Interp in) {
        return in.isTcl9() ? List.of("9.1", "9.0") : List.of("8.6", "8.5", "8.4", "8.3", "8.2", "8.1", "8.0");
    }

    private static List<String> below(Interp in, String root) {
        String major = Folders.join(root, in.isTcl9() ? "tcl9" : "tcl8");
        List<String> folders = new ArrayList<>();
        for (String version : versions(in)) {
            folders.add(major + "/" + version);
        }
        folders.add(major + "/site-tcl");
        return folders;
    }

    private static List<String> texts(TclList list) {
        return Arrays.stream(list.toArray()).map(Value::text).toList();
    }

    private Value add(List<String> added) {
        List<String> all = new ArrayList<>(paths);
        for (String path : added) {
            Ambient.charge((all.size() + 1L) * (path.length() + 1), 256);
            if (!all.contains(path)) {
                String conflict = conflict(all, path);
                if (conflict != null) {
                    throw new TclError(conflict);
                }
                all.add(0, path);
            }
        }
        paths = all;
        return Text.EMPTY;
    }

    /** Why a folder cannot be added, since a module would have two names; or null. */
    private static @Nullable String conflict(List<String> paths, String path) {
        for (String other : paths) {
            if (isInside(other, path) || isInside(path, other)) {
                String relation = isInside(other, path) ? " is ancestor" : " is subdirectory";
                return path + relation + " of existing module path " + other + ".";
            }
        }
        return null;
    }

    private static boolean isInside(String inner, String outer) {
        return inner.startsWith(outer) && inner.startsWith("/", outer.length());
    }

    private static Value list(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 0, "");
        return TclList.ofStrings(of(in).paths);
    }

    private static Value remove(Interp in, Value[] words) {
        List<String> paths = of(in).paths;
        Ambient.charge((long) paths.size() * words.length, 0);
        paths.removeAll(texts(TclList.copyOf(words, 1, words.length)));
        return Text.EMPTY;
    }

    private static Value roots(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "paths");
        for (Value root : words[1].asList()) {
            of(in).add(below(in, root.text()).stream()
                    .map(folder -> in.host().hasFiles ? FilePaths.normalize(in, Value.of(folder)) : folder)
                    .toList());
        }
        return Text.EMPTY;
    }

    /** Offers the modules that lie beside the one that is wanted, and asks another handler if that is not enough. */
    private static Value search(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "original name ?arg ...?");
        String name = words[2].text();
        Requirements wanted = new Requirements(words, 3);
        String prefix = name.substring(0, name.length() - Names.tail(name).length());
        boolean isFound = false;
        for (String path : of(in).paths) {
            String folder = Folders.join(path, prefix.replace("::", "/").replaceFirst("^/+", ""));
            for (String file : Folders.namesIn(in, folder)) {
                int dash = file.indexOf('-');
                Version version = dash < 0 || !file.endsWith(EXTENSION)
                        ? null
                        : Version.parse(file.substring(dash + 1, file.length() - EXTENSION.length()));
                String module = version == null ? "" : prefix + file.substring(0, dash);
                if (version != null && isName(module) && offer(in, module, version, Folders.join(folder, file))) {
                    isFound |= module.equals(name) && wanted.admit(version);
                }
            }
        }
        if (isFound || words[1].asList().isEmpty()) {
            return Text.EMPTY;
        }
        return in.evalLater(ListSyntax.concat(new Value[] {words[1], TclList.copyOf(words, 2, words.length)}, 0));
    }

    private static boolean isName(String name) {
        return !name.isEmpty()
                && (name.charAt(0) == '_' || Character.isLetter(name.codePointAt(0)))
                && name.codePoints().allMatch(c -> c == '_' || c == ':' || Character.isLetterOrDigit(c));
    }

    private static boolean offer(Interp in, String name, Version version, String file) {
        Catalogue catalogue = Catalogue.of(in);
        if (!catalogue.scriptFor(name, version).isEmpty()) {
            return false;
        }
        TclList provide = TclList.ofStrings(List.of("package", "provide", name, version.text));
        TclList source = TclList.ofStrings(List.of("source", "-encoding", "utf-8", file));
        catalogue.offer(name, version, Value.of(provide + ";" + source));
        return true;
    }

    @Override
    public long ownBytes() {
        return 8L * paths.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        paths.forEach(visitor);
    }
}
