package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.commands.system.SystemCommands;
import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One {@code package require}: asks the handler of unknown packages if need be, and then runs a version's script. */
final class Requiring extends Callback {
    private final Catalogue catalogue;
    private final String name;
    private final Requirements wanted;
    private boolean hasAsked;

    /** The version whose script is running; null while the handler is. */
    private @Nullable Version chosen;

    Requiring(Catalogue catalogue, String name, Requirements wanted) {
        this.catalogue = catalogue;
        this.name = name;
        this.wanted = wanted;
    }

    Value proceed(Interp in) {
        Catalogue.Known known = catalogue.packages.get(name);
        if (known != null && known.provided != null) {
            if (!wanted.admit(known.provided)) {
                throw Catalogue.error(
                        "version conflict for package \"" + name + "\": have " + known.provided.text + ", need"
                                + wanted,
                        "VERSIONCONFLICT");
            }
            return Value.of(known.provided.text);
        } else if (known != null && known.loading != null && in.depth() > known.loadingDepth) {
            throw Catalogue.error(
                    "circular package dependency: attempt to provide " + name + " " + known.loading.text + " requires "
                            + name + wanted,
                    "CIRCULARITY");
        }
        Catalogue.Offer offer = known == null ? null : catalogue.best(known, wanted);
        if (known != null && offer != null) {
            chosen = offer.version();
            known.loading = chosen;
            known.loadingDepth = in.depth();
            return evalGlobally(in, offer.script());
        } else if (hasAsked || catalogue.unknownHandler.isEmpty()) {
            throw name.equals("Thread")
                    ? SystemCommands.leftOut("package Thread")
                    : Catalogue.error("can't find package " + name + wanted, "UNFOUND");
        }
        hasAsked = true;
        return evalGlobally(
                in, Value.of(catalogue.unknownHandler + " " + ListSyntax.quote(name) + " " + wanted.asWords()));
    }

    private Value evalGlobally(Interp in, Value script) {
        in.then(this);
        in.enterLater(in.globalFrame);
        // As text, so that even a list is a script of its own and counts for depth.
        return in.runLater(in.scripts.of(script));
    }

    @Override
    protected Value succeed(Interp in, Value result) {
        if (chosen != null) {
            Catalogue.Known known = catalogue.enter(name);
            if (known.provided == null) {
                return fail(in, error("no version of package " + name + " provided", "UNPROVIDED"));
            } else if (known.provided.compareTo(chosen) != 0) {
                return fail(
                        in, error("package " + name + " " + known.provided.text + " provided instead", "WRONGPROVIDE"));
            }
            known.loading = null;
        }
        return proceed(in);
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        Completion error = completion.isError()
                ? completion
                : error("bad return code: " + completion.completionCode(), "BADRESULT");
        if (chosen == null) {
            throw error.note("\"package unknown\" script");
        }
        Catalogue.Known known = catalogue.enter(name);
        known.provided = null;
        known.loading = null;
        throw error.note("\"package ifneeded " + name + " " + chosen.text + "\" script");
    }

    private TclError error(String reason, String code) {
        return Catalogue.error(
                chosen == null
                        ? reason
                        : "attempt to provide package " + name + " " + chosen.text + " failed: " + reason,
                code);
    }

    @Override
    public long ownBytes() {
        return super.ownBytes() + 2L * name.length() + wanted.bytes();
    }
}
