package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.commands.file.ScriptFiles;
import dev.bobbin.tcl.commands.system.SystemCommands;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code unknown}, and the commands that define others on demand from {@code auto_index} and {@code tclIndex}. */
final class AutoLoader implements Sized {
    static final String INDEX_FILE = "tclIndex";
    static final String HEADER = "# Tcl autoload index file, version 2.0";

    private static final String INDEX = "::auto_index";

    /** The {@code auto_path} whose indexes have been read. */
    private String indexedPath = "";

    /** The commands that {@code unknown} is loading. */
    private final Set<String> pending = new HashSet<>();

    private AutoLoader() {}

    static Command find(String name) {
        return switch (name) {
            case "unknown" -> AutoLoader::unknown;
            case "auto_import" -> AutoLoader::autoImport;
            case "auto_load" -> AutoLoader::autoLoad;
            case "auto_load_index" -> AutoLoader::autoLoadIndex;
            case "auto_qualify" -> AutoLoader::autoQualify;
            case "auto_reset" -> AutoLoader::autoReset;
            default -> AutoLoader::setUpPackage;
        };
    }

    private static AutoLoader of(Interp in) {
        return in.state(AutoLoader.class, same -> new AutoLoader());
    }

    private static Value unknown(Interp in, Value[] words) {
        String name = words.length > 1 ? words[1].text() : "";
        if (words.length > 1 && !in.variables.exists("::auto_noload")) {
            Set<String> pending = of(in).pending;
            if (!pending.add(name)) {
                throw new TclError("self-referential recursion in \"unknown\" for command \"" + name + '"');
            }
            boolean isLoaded;
            try {
                isLoaded = load(in, name, in.frame.namespace.fullName);
            } catch (Completion failure) {
                throw failure.note("autoloading \"" + name + '"');
            } finally {
                pending.remove(name);
            }
            if (isLoaded) {
                return in.callLater(Arrays.copyOfRange(words, 1, words.length));
            }
        }
        boolean isOfThreads = name.startsWith("thread::") || name.startsWith("::thread::");
        throw isOfThreads ? SystemCommands.leftOut(name) : Interp.invalidCommand(name);
    }

    private static Value autoLoad(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 2, "cmd ?namespace?");
        boolean isHere = words.length == 2 || words[2].isEmpty();
        return Value.of(load(in, words[1].text(), isHere ? in.frame.namespace.fullName : words[2].text()));
    }

    private static boolean load(Interp in, String name, String namespace) {
        Set<String> names = new LinkedHashSet<>(qualify(name, namespace));
        names.add(name);
        return loadAny(in, names) || (readIndexes(in) && loadAny(in, names));
    }

    private static boolean loadAny(Interp in, Set<String> names) {
        for (String name : names) {
            // An installed Tcl's index names the commands that are built in here.
            CommandEntry known = in.namespaces.findCommand(in.namespaces.global, name);
            boolean isStandard = known != null && known.builtin != null && Packages.isAutoloadedInTclsh(name);
            if (isStandard && name.equals("parray")) {
                LibraryCommands.definePrintArray(in);
            }
            if (isStandard || (define(in, name) && exists(in, name))) {
                return true;
            }
        }
        return false;
    }

    /** Runs the script that the index has for a name, if it has one. */
    private static boolean define(Interp in, String name) {
        Value script = in.findVar(INDEX + "(" + name + ")");
        if (script != null) {
            in.call(Value.of("::tcl::namespace::eval"), Value.of("::"), script);
        }
        return script != null;
    }

    private static boolean exists(Interp in, String name) {
        return in.namespaces.findCommand(in.namespaces.global, name) != null;
    }

    private static Value autoLoadIndex(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 0, "");
        return Value.of(readIndexes(in));
    }

    /** Reads the indexes unless the path is as it was, and says whether it did. */
    private static boolean readIndexes(Interp in) {
        TclList path = Installation.autoPath(in);
        if (path.text().equals(of(in).indexedPath)) {
            return false;
        }
        of(in).indexedPath = path.text();
        // The last comes first, so that the first has the last word.
        for (int i = path.size() - 1; i >= 0; i--) {
            String file = Folders.join(path.get(i).text(), INDEX_FILE);
            if (Folders.isReadable(in, file)) {
                readIndex(in, path.get(i), file);
            }
        }
        return true;
    }

    private static void readIndex(Interp in, Value folder, String file) {
        String text = ScriptFiles.read(in, Value.of(file), in.host().charset).text();
        String header = text.lines().findFirst().orElse("");
        if (header.equals(HEADER)) {
            Value reader = Value.of("{dir index} {::global auto_index auto_path; ::eval $index}");
            in.call(Value.of("::apply"), reader, folder, Value.of(text));
        } else if (header.equals("# Tcl autoload index file: each line identifies a Tcl")) {
            text.lines().filter(line -> !line.startsWith("#")).forEach(line -> {
                TclList entry = Value.of(line).asList();
                if (entry.size() == 2) {
                    enter(in, entry.get(0).text(), "source", folder, entry.get(1));
                }
            });
        } else {
            throw new TclError(file + " isn't a proper Tcl index file");
        }
    }

    private static void enter(Interp in, String name, String how, Value folder, Value file, Value... more) {
        ListBuilder script = new ListBuilder().add(how).add(Folders.join(folder.text(), file.text()));
        in.setVar(INDEX + "(" + name + ")", script.addAll(TclList.of(more)).toList());
    }

    /** What a lazy {@code pkgIndex.tcl} calls: provides a package, and leaves its commands to be loaded on demand. */
    private static Value setUpPackage(Interp in, Value[] words) {
        TclError.checkCount(words, 4, 4, "dir pkg version files");
        Catalogue.of(in).provide(words[2].text(), Version.of(words[3].text()));
        for (Value each : words[4].asList()) {
            TclList file = each.asList();
            for (Value name : file.size() < 3 ? TclList.EMPTY : file.get(2).asList()) {
                if (file.get(1).is("load")) {
                    enter(in, name.text(), "load", words[1], file.get(0), words[2]);
                } else {
                    enter(in, name.text(), "source", words[1], file.get(0));
                }
            }
        }
        return Text.EMPTY;
    }

    private static Value autoQualify(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "cmd namespace");
        return TclList.ofStrings(qualify(words[1].text(), words[2].text()));
    }

    /** The keys that a command may have in the index, where a global one has no colons. */
    static List<String> qualify(String name, String namespace) {
        String tidy = String.join("::", Names.parts(name)) + (name.endsWith("::") ? "::" : "");
        String global = tidy.contains("::") ? "::" + tidy : tidy;
        return name.startsWith("::") || namespace.equals("::")
                ? List.of(global)
                : List.of(namespace + "::" + tidy, global);
    }

    private static Value autoImport(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "pattern");
        loadForImport(in, words[1].text());
        return Text.EMPTY;
    }

    /** Defines the commands in the index that an import pattern matches. */
    private static void loadForImport(Interp in, String pattern) {
        if (!pattern.contains("::")) {
            return;
        }
        readIndexes(in);
        for (String qualified : qualify(pattern, in.frame.namespace.fullName)) {
            for (String name : indexed(in)) {
                if (Glob.matches(qualified, name)
                        && !exists(in, name)
                        && Names.qualifiers(name).equals(Names.qualifiers(qualified))) {
                    define(in, name);
                }
            }
        }
    }

    private static List<String> indexed(Interp in) {
        Variable index = in.variables.scopes.find(in.frame, INDEX);
        Set<String> names = index == null || index.elements == null ? Set.of() : index.elements.keySet();
        TclList.payFor(names.size());
        return List.copyOf(names);
    }

    private static Value autoReset(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 0, "");
        for (String name : indexed(in)) {
            CommandEntry entry = in.namespaces.findCommand(in.namespaces.global, name);
            if (entry != null && entry.builtin == null) {
                in.namespaces.delete(in, entry);
            }
        }
        in.unsetVar(INDEX, false);
        in.unsetVar("::auto_execs", false);
        of(in).indexedPath = "";
        return Text.EMPTY;
    }

    @Override
    public long ownBytes() {
        return 2L * indexedPath.length();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        pending.forEach(visitor);
    }
}
