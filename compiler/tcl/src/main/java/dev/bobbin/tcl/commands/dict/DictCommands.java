package dev.bobbin.tcl.commands.dict;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Updates;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code dict} that take a dictionary, and not the name of a variable. */
public final class DictCommands {
    private static final Choices FILTERS = new Choices("filterType", "key script value");

    private DictCommands() {}

    /** The subcommand with a name. */
    public static Command find(String name) {
        return switch (name) {
            case "create" -> DictCommands::create;
            case "exists" -> DictCommands::exists;
            case "filter" -> DictCommands::filter;
            case "get" -> DictCommands::get;
            case "getdef", "getwithdefault" -> DictCommands::getWithDefault;
            case "info" -> (in, words) -> Value.of(only(words).size() + " entries in table");
            case "keys" -> (in, words) -> column(words, 0);
            case "merge" -> DictCommands::merge;
            case "remove" -> DictCommands::remove;
            case "replace" -> DictCommands::replace;
            case "size" -> (in, words) -> Value.of(only(words).size());
            case "values" -> (in, words) -> column(words, 1);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static TclDict only(Value[] words) {
        TclError.checkCount(words, 1, 1, "dictionary");
        return words[1].asDict();
    }

    private static Value create(Interp in, Value[] words) {
        if (words.length % 2 == 0) {
            throw TclError.usage(words, "?key value ...?");
        }
        return TclDict.ofPairs(TclList.copyOf(words, 1, words.length));
    }

    private static Value get(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "dictionary ?key ...?");
        return words.length == 2 ? words[1].asDict().asList() : Updates.dictGet(words[1], words, 2, words.length);
    }

    private static Value getWithDefault(Interp in, Value[] words) {
        TclError.checkCount(words, 3, -1, "dictionary ?key ...? key default");
        Value found = follow(words, words.length - 1);
        return found != null ? found : words[words.length - 1];
    }

    private static Value exists(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "dictionary key ?key ...?");
        try {
            return Value.of(follow(words, words.length) != null);
        } catch (TclError notDictionary) {
            return Value.of(false);
        }
    }

    /** What the keys up to an index lead to in the dictionary before them, or null. */
    private static @Nullable Value follow(Value[] words, int limit) {
        Value value = words[1];
        for (int i = 2; i < limit && value != null; i++) {
            value = value.asDict().get(words[i].text());
        }
        return value;
    }

    /** The keys, which are column 0, or the values. */
    private static Value column(Value[] words, int column) {
        TclError.checkCount(words, 1, 2, "dictionary ?pattern?");
        TclDict dict = words[1].asDict();
        String pattern = words.length > 2 ? words[2].text() : null;
        if (pattern != null && column == 0 && Glob.isPlain(pattern)) {
            return dict.get(pattern) == null ? TclList.EMPTY : TclList.of(words[2]);
        }
        TclList pairs = dict.asList();
        Ambient.charge(dict.size(), 0);
        ListBuilder found = new ListBuilder();
        for (int i = column; i < pairs.size(); i += 2) {
            if (pattern == null || Glob.matches(pattern, pairs.get(i).text())) {
                found.add(pairs.get(i));
            }
        }
        return found.toList();
    }

    private static Value merge(Interp in, Value[] words) {
        Value merged = words.length > 1 ? words[1] : TclDict.EMPTY;
        TclDict dict = merged.asDict();
        for (int i = 2; i < words.length; i++) {
            TclList pairs = words[i].asDict().asList();
            Ambient.charge(pairs.size(), 0);
            for (int at = 0; at < pairs.size(); at += 2) {
                dict = dict.with(pairs.get(at), pairs.get(at + 1));
                merged = dict;
            }
        }
        return merged;
    }

    private static Value remove(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "dictionary ?key ...?");
        TclDict dict = words[1].asDict();
        for (int i = 2; i < words.length; i++) {
            dict = dict.without(words[i].text());
        }
        return dict;
    }

    private static Value replace(Interp in, Value[] words) {
        if (words.length % 2 != 0) {
            throw TclError.usage(words, "dictionary ?key value ...?");
        }
        TclDict dict = words[1].asDict();
        for (int i = 2; i < words.length; i += 2) {
            dict = dict.with(words[i], words[i + 1]);
        }
        return dict;
    }

    private static Value filter(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "dictionary filterType ?arg ...?");
        String type = FILTERS.match(words[2]);
        if (type.equals("script")) {
            return filterByScript(in, words);
        }
        TclList pairs = words[1].asDict().asList();
        Ambient.charge((long) pairs.size() * words.length, 0);
        int column = type.equals("key") ? 0 : 1;
        ListBuilder kept = new ListBuilder();
        for (int at = 0; at < pairs.size(); at += 2) {
            for (int i = 3; i < words.length; i++) {
                Ambient.step(i);
                if (Glob.matches(words[i].text(), pairs.get(at + column).text())) {
                    kept.add(pairs.get(at)).add(pairs.get(at + 1));
                    break;
                }
            }
        }
        return TclDict.ofPairs(kept.toList());
    }

    private static Value filterByScript(Interp in, Value[] words) {
        TclError.checkCount(words, 4, 4, "dictionary script {keyVarName valueVarName} filterScript");
        TclList names = words[3].asList();
        if (names.size() != 2) {
            throw new TclError("must have exactly two variable names", "TCL", "SYNTAX", "dict", "filter");
        }
        TclList pairs = words[1].asDict().asList();
        ListBuilder kept = new ListBuilder();
        for (int at = 0; at < pairs.size(); at += 2) {
            in.setVar(names.get(0).text(), pairs.get(at));
            in.setVar(names.get(1).text(), pairs.get(at + 1));
            Value verdict = Value.of(false);
            try {
                verdict = in.eval(words[4]);
            } catch (Completion completion) {
                if (completion.completionCode() == Completion.BREAK) {
                    break;
                } else if (completion.completionCode() != Completion.CONTINUE) {
                    throw completion.note("\"dict filter\" script line " + completion.line);
                }
            }
            if (verdict.asBoolean()) {
                kept.add(pairs.get(at)).add(pairs.get(at + 1));
            }
        }
        return TclDict.ofPairs(kept.toList());
    }
}
