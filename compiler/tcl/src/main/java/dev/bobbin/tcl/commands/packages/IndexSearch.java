package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** {@code tclPkgUnknown}, which evaluates each {@code pkgIndex.tcl} in and just below the folders of the path. */
final class IndexSearch {
    static final String INDEX = "pkgIndex.tcl";

    private final Interp in;

    /** An index expects to run in a procedure that has these variables. */
    private final Value reader = Value.of("{dir file} {::global auto_path env; ::source $file}");

    private final Set<String> indexed = new HashSet<>();

    private IndexSearch(Interp in) {
        this.in = in;
    }

    static Value run(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "name ?arg ...?");
        IndexSearch search = new IndexSearch(in);
        Set<String> seen = new HashSet<>();
        // The last comes first, so that the first has the last word. An index may add to the path.
        Deque<String> waiting = new ArrayDeque<>();
        for (TclList known = null; ; search.searchIn(waiting.pop())) {
            TclList path = Installation.autoPath(in);
            if (!path.equals(known)) {
                Ambient.charge(path.size(), 64L * (seen.size() + search.indexed.size() + path.size()));
                for (Value folder : path) {
                    if (seen.add(folder.text())) {
                        waiting.push(folder.text());
                    }
                }
                known = path;
            }
            if (waiting.isEmpty()) {
                return Text.EMPTY;
            }
        }
    }

    private void searchIn(String folder) {
        for (String name : Folders.namesIn(in, folder)) {
            read(Folders.join(folder, name));
        }
        read(folder);
    }

    private void read(String folder) {
        String file = Folders.join(folder, INDEX);
        if (!Folders.isReadable(in, file) || !indexed.add(folder)) {
            return;
        }
        try {
            in.call(Value.of("::apply"), reader, Value.of(folder), Value.of(file));
        } catch (Completion failure) {
            in.call(Value.of("::tclLog"), Value.of("error reading package index file " + file + ": " + failure.result));
        }
    }
}
