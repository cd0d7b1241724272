package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Families;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.List;

/** Gives an interpreter {@code package}, and the commands that tclsh gets from its start-up scripts. */
public final class Packages implements Families.Family {
    private static final Packages FAMILY = new Packages();
    private static final String AT_START =
            "package unknown auto_execok auto_import auto_load auto_load_index auto_qualify tclLog";
    private static final String ON_DEMAND = "auto_mkindex auto_reset parray pkg_mkIndex tclPkgSetup tclPkgUnknown"
            + " tcl_endOfWord tcl_findLibrary tcl_startOfNextWord tcl_startOfPreviousWord tcl_wordBreakAfter"
            + " tcl_wordBreakBefore";

    private Packages() {}

    /** Runs for every new interpreter, so it only names the commands. */
    public static void install(Interp in) {
        Families.define(in, "::", "", AT_START + " " + ON_DEMAND, FAMILY);
        Families.define(in, "::tcl", "", "pkgconfig", FAMILY);
        Families.define(in, "::tcl::tm", "tcl::tm::path", "add list remove", FAMILY);
        Families.define(in, "::tcl::tm", "", "UnknownHandler roots", FAMILY);
        in.variables.scopes.inNamespace(in.namespaces.global, "auto_path").value = Text.EMPTY;
        in.variables.scopes.inNamespace(in.namespaces.global, "tcl_library").value = Text.EMPTY;
        in.variables.scopes.inNamespace(in.namespaces.global, "tcl_interactive").value = Value.of(0);
    }

    /** Whether a key of the index is that of a command which tclsh has only once it has been asked for. */
    static boolean isAutoloadedInTclsh(String key) {
        return key.startsWith("::tcl::tm::")
                || List.of(ON_DEMAND.split(" ", -1)).contains(key);
    }

    @Override
    public Command find(String name) {
        return switch (name) {
            case "package" -> PackageCommand::run;
            case "tclPkgUnknown" -> IndexSearch::run;
            case "auto_mkindex" -> IndexMaker::indexCommands;
            case "pkg_mkIndex" -> IndexMaker::indexPackages;
            case "add", "list", "remove", "roots", "UnknownHandler" -> Modules.find(name);
            case "auto_execok", "parray", "pkgconfig", "tclLog", "tcl_findLibrary" -> LibraryCommands.find(name);
            default -> name.startsWith("tcl_") ? WordBreaks.find(name) : AutoLoader.find(name);
        };
    }
}
