package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.commands.file.FilePaths;
import dev.bobbin.tcl.commands.file.GlobCommand;
import dev.bobbin.tcl.commands.file.ScriptFiles;
import dev.bobbin.tcl.io.FileNames;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.syntax.Parser;
import dev.bobbin.tcl.syntax.Script;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.AtomicFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * {@code auto_mkindex} and {@code pkg_mkIndex}. They read scripts and run nothing, so they see the commands at the top
 * level and in {@code namespace eval}, and the variables that are set to constants there.
 */
final class IndexMaker {
    private static final Choices OPTIONS = new Choices("option", "-direct -lazy -load -verbose --");

    private final Map<String, String> constants = new HashMap<>();
    private final Set<String> commands = new LinkedHashSet<>();
    private final Set<List<String>> packages = new LinkedHashSet<>();

    private IndexMaker(Interp in, String file) {
        String text = ScriptFiles.read(in, Value.of(file), in.host().charset).text();
        scan(text, "::", 0);
    }

    static Value indexCommands(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "dir ?arg ...?");
        TextBuilder index = new TextBuilder().append(AutoLoader.HEADER + "\n# Made by auto_mkindex.\n\n");
        for (String file : files(in, words, 1)) {
            for (String command : new IndexMaker(in, Folders.join(words[1].text(), file)).commands) {
                index.append("set " + ListSyntax.quote("auto_index(" + command + ")") + " " + sourcing(file) + "\n");
            }
        }
        return save(in, Folders.join(words[1].text(), AutoLoader.INDEX_FILE), index);
    }

    static Value indexPackages(Interp in, Value[] words) {
        int at = 1;
        for (String option = ""; at < words.length && words[at].text().startsWith("-") && !option.equals("--"); ) {
            option = OPTIONS.match(words[at]);
            at += option.equals("-load") ? 2 : 1;
        }
        TclError.checkCount(words, at, -1, "?-direct? ?-lazy? ?-load pattern? ?-verbose? ?--? dir ?pattern ...?");
        Map<List<String>, String> scripts = new LinkedHashMap<>();
        TextBuilder index =
                new TextBuilder().append("# Tcl package index file, version 1.1\n# Made by pkg_mkIndex.\n\n");
        for (String file : files(in, words, at)) {
            for (List<String> provided : new IndexMaker(in, Folders.join(words[at].text(), file)).packages) {
                scripts.merge(provided, sourcing(file), (first, next) -> first + "\\n" + next);
            }
        }
        scripts.forEach((provided, script) ->
                index.append("package ifneeded " + TclList.ofStrings(provided) + " " + script + "\n"));
        return save(in, Folders.join(words[at].text(), IndexSearch.INDEX), index);
    }

    /** The files that the patterns after a folder match in it. */
    private static List<String> files(Interp in, Value[] words, int folder) {
        ListBuilder glob = new ListBuilder()
                .addAll(Value.of("glob -tails -types f -directory").asList());
        glob.add(words[folder]).add("--");
        glob.addAll(
                folder + 1 < words.length
                        ? TclList.copyOf(words, folder + 1, words.length)
                        : TclList.of(Value.of("*.tcl")));
        return Arrays.stream(
                        GlobCommand.glob(in, glob.toList().toArray()).asList().toArray())
                .map(Value::text)
                .distinct()
                .sorted()
                .toList();
    }

    private static String sourcing(String file) {
        return "[list source [file join $dir " + FileNames.split(file) + "]]";
    }

    private static Value save(Interp in, String file, TextBuilder index) {
        try {
            AtomicFile.write(
                    FilePaths.resolve(in, Value.of(file)),
                    out -> out.write(index.toString().getBytes(in.host().charset)));
            return Text.EMPTY;
        } catch (IOException failure) {
            throw Posix.of(failure).error("couldn't open", Value.of(file));
        }
    }

    private void scan(String text, String namespace, int depth) {
        Ambient.charge(text.length(), 2L * (depth + 1) * text.length());
        Script script = Parser.script(text, 0, text.length(), depth);
        for (Script.Statement statement : script.statements()) {
            List<String> words = statement.words().stream().map(this::valueOf).toList();
            String command = words.get(0).replaceFirst("^::", "");
            String pair = words.size() < 3 ? "" : command + " " + words.get(1);
            if (command.equals("proc") && words.size() == 4) {
                commands.add(AutoLoader.qualify(words.get(1), namespace).get(0));
            } else if (pair.equals("oo::class create")) {
                commands.add(AutoLoader.qualify(words.get(2), namespace).get(0));
            } else if ((command.equals("set") || command.equals("variable")) && words.size() == 3) {
                constants.put(Names.tail(words.get(1)), words.get(2));
            } else if (pair.equals("package provide") && words.size() == 4 && Version.parse(words.get(3)) != null) {
                packages.add(List.copyOf(words.subList(2, 4)));
            } else if (pair.equals("namespace eval") && words.size() == 4 && depth < Parser.MAX_NESTING) {
                String name = words.get(2);
                String outer = namespace.equals("::") ? "::" : namespace + "::";
                scan(words.get(3), name.startsWith("::") ? name : outer + name, depth + 1);
            }
        }
        commands.remove("");
    }

    /** The empty string if only running the script would tell. */
    private String valueOf(Word word) {
        if (word.parts().size() == 1 && word.parts().get(0) instanceof Word.Variable variable) {
            return constants.getOrDefault(Names.tail(variable.name()), "");
        }
        return Objects.requireNonNullElse(word.constant(), "");
    }
}
