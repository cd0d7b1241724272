package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.commands.system.SystemCommands;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where an installed Tcl keeps its library and packages. */
public final class Installation {
    /** The folders that may hold a {@code tcl8.6}: those of Debian, Fedora, others, a local build and Homebrew. */
    private static final List<String> PREFIXES = List.of(
            "/usr/share/tcltk",
            "/usr/share",
            "/usr/lib",
            "/usr/lib64/tcl",
            "/usr/local/lib",
            "/opt/homebrew/opt/tcl-tk@8/lib",
            "/opt/homebrew/opt/tcl-tk/lib",
            "/usr/local/opt/tcl-tk@8/lib",
            "/opt/local/lib");

    private static final List<String> PACKAGE_FOLDERS =
            List.of("/usr/local/lib/tcltk", "/usr/local/share/tcltk", "/usr/lib/tcltk", "/usr/share/tcltk", "/usr/lib");

    /** What {@code auto_path} was last given from here, as opposed to by a script or the embedder. */
    private final Set<String> given = new LinkedHashSet<>();

    private Installation() {}

    /** Sets {@code tcl_library}, {@code tcl_pkgPath} and {@code auto_path} from what has been granted so far. */
    public static void find(Interp in) {
        if (!in.host().hasFiles) {
            return;
        }
        // Libraries take these facts for granted, and whoever can read files can learn them anyway.
        SystemCommands.describeSystem(in);
        String library = library(in);
        Set<String> path = new LinkedHashSet<>();
        addAll(path, environment(in, "TCLLIBPATH"));
        if (!library.isEmpty()) {
            path.add(library);
            path.add(parentOf(library));
        }
        path.addAll(PACKAGE_FOLDERS);
        Set<String> own = new LinkedHashSet<>();
        Value old = global(in, "auto_path").value;
        addAll(own, old == null ? null : old.text());
        Set<String> given = in.state(Installation.class, new Maker()).given;
        own.removeAll(given);
        given.addAll(path);
        path.addAll(own);
        set(in, "tcl_library", Value.of(library));
        set(in, "tcl_pkgPath", TclList.ofStrings(PACKAGE_FOLDERS));
        set(in, "auto_path", TclList.ofStrings(path));
    }

    /** Not a lambda, which would slow every start. */
    private static final class Maker implements Function<Interp, Installation> {
        @Override
        public Installation apply(Interp in) {
            return new Installation();
        }
    }

    private static String library(Interp in) {
        String chosen = environment(in, "TCL_LIBRARY");
        if (chosen != null && !chosen.isEmpty()) {
            return chosen;
        }
        for (String name : in.isTcl9() ? List.of("tcl9.1", "tcl9.0", "tcl8.6") : List.of("tcl8.6")) {
            for (String prefix : PREFIXES) {
                if (new File(new File(prefix, name), "init.tcl").isFile()) {
                    return new File(prefix, name).getPath();
                }
            }
        }
        return "";
    }

    static String parentOf(String folder) {
        return Objects.requireNonNullElse(new File(folder).getParent(), ".");
    }

    private static void addAll(Set<String> folders, @Nullable String list) {
        try {
            for (Value folder : Value.of(list == null ? "" : list).asList()) {
                folders.add(folder.text());
            }
        } catch (TclError notAList) {
            folders.add(list);
        }
    }

    /** An element of {@code env}, or null. No trace is run, so no script need be running. */
    static @Nullable String environment(Interp in, String name) {
        Variable env = in.namespaces.global.variables.get("env");
        Variable element = env == null || env.elements == null ? null : env.elements.get(name);
        return element == null || element.value == null ? null : element.value.text();
    }

    /** The folders in {@code auto_path}. */
    static TclList autoPath(Interp in) {
        return Objects.requireNonNullElse(in.findVar("::auto_path"), Text.EMPTY).asList();
    }

    private static Variable global(Interp in, String name) {
        return in.variables.scopes.inNamespace(in.namespaces.global, name).resolved();
    }

    private static void set(Interp in, String name, Value value) {
        Variable variable = global(in, name);
        if (variable.elements == null && !variable.isConstant) {
            variable.value = value;
        }
    }
}
