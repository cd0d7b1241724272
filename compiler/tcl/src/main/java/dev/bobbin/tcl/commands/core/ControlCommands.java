package dev.bobbin.tcl.commands.core;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.codegen.Switches;
import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Completions;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.ReturnedOptions;
import dev.bobbin.tcl.syntax.Parser;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that run scripts and end them. Those that the compiler knows are compiled when they are called. */
public final class ControlCommands {
    private static final Choices SUBSTITUTIONS = new Choices("option", "-nobackslashes -nocommands -novariables");

    private ControlCommands() {}

    /** The command of a name. */
    public static Command find(String name) {
        String builtin = "::" + name;
        return switch (name) {
            case "break", "continue" ->
                (in, words) -> signal(name.equals("break") ? Completion.BREAK : Completion.CONTINUE, words);
            case "error" -> ControlCommands::error;
            case "eval" -> ControlCommands::eval;
            case "expr" -> ControlCommands::expr;
            case "return" -> ControlCommands::leave;
            case "subst" -> ControlCommands::subst;
            case "switch" -> ControlCommands::select;
            case "throw" -> ControlCommands::raise;
            case "time" -> Timing::time;
            case "timerate" -> Timing::timeRate;
            case "uplevel" -> ControlCommands::uplevel;
            case "foreach", "lmap" ->
                (in, words) ->
                        in.scripts.compileLater(builtin, words, i -> i > 0 && i % 2 == 0 && i < words.length - 1);
            default -> (in, words) -> in.scripts.compileLater(builtin, words, i -> false);
        };
    }

    /** Adds a line to the {@code errorInfo} of a script that fails. */
    public static final class Noting extends Callback {
        private final String script;

        /** {@code script} is what the line calls the script, before its own line number. */
        public Noting(String script) {
            this.script = script;
        }

        @Override
        protected Value fail(Interp in, Completion completion) {
            throw completion.note(script + " line " + completion.line);
        }
    }

    /** The words from an index on as one script. */
    public static Value scriptIn(Value[] words, int from) {
        return from == words.length - 1 ? words[from] : ListSyntax.concat(words, from);
    }

    /** The frame that a word such as {@code 1} or {@code #0} names, or null if it is no such word. */
    static @Nullable CallFrame frameAt(Interp in, Value word) {
        if (word instanceof TclList list && list.size() != 1) {
            return null;
        }
        String text = word.text();
        boolean isAbsolute = text.startsWith("#");
        char first = text.isEmpty() ? 0 : text.charAt(0);
        boolean isPadded = (first == '+' || ListSyntax.isSpace(first)) && word.number() instanceof IntValue;
        if (!isAbsolute && !isPadded && (first < '0' || first > '9')) {
            return null;
        }
        Value number = isAbsolute ? Numbers.parse(text.substring(1)) : word.number();
        CallFrame frame = number instanceof IntValue level
                ? in.frame.atLevel(isAbsolute ? level.value : in.frame.level - level.value)
                : null;
        if (frame == null) {
            throw new TclError("bad level \"" + text + '"', "TCL", "LOOKUP", "LEVEL", text);
        }
        return frame;
    }

    static CallFrame callerOf(Interp in) {
        return requireNonNull(frameAt(in, Value.of(1)));
    }

    private static Value signal(int code, Value[] words) {
        TclError.checkCount(words, 0, 0, "");
        throw new Completion(code, 0, Text.EMPTY, TclDict.EMPTY);
    }

    private static Value error(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 3, "message ?errorInfo? ?errorCode?");
        TclDict options = words.length > 2 ? TclDict.EMPTY.with("-errorinfo", words[2]) : TclDict.EMPTY;
        return fail(words.length > 3 ? options.with("-errorcode", words[3]) : options, words[1]);
    }

    private static Value raise(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "type message");
        if (words[1].asList().isEmpty()) {
            throw new TclError("type must be non-empty list", "TCL", "OPERATION", "THROW", "BADEXCEPTION");
        }
        return fail(TclDict.EMPTY.with("-errorcode", words[1]), words[2]);
    }

    private static Value fail(TclDict options, Value message) {
        return Completions.complete(
                options.with("-code", Value.of(Completion.ERROR)).with("-level", Value.of(0)), message);
    }

    private static Value leave(Interp in, Value[] words) {
        TclDict options = TclDict.EMPTY;
        for (int i = 1; i + 1 < words.length; i += 2) {
            options = options.with(words[i], words[i + 1]);
            for (Value nested = options.get("-options"); nested != null; nested = options.get("-options")) {
                options = merged(options.without("-options"), nested);
            }
        }
        Value result = words.length % 2 == 0 ? words[words.length - 1] : Text.EMPTY;
        ReturnedOptions.keep(in, options, result);
        return Completions.complete(options, result);
    }

    private static TclDict merged(TclDict options, Value more) {
        TclList pairs;
        try {
            pairs = more.asDict().asList();
        } catch (TclError e) {
            throw new TclError(
                    "bad -options value: expected dictionary but got \"" + more + '"',
                    "TCL",
                    "RESULT",
                    "ILLEGAL_OPTIONS");
        }
        TclDict all = options;
        for (int i = 0; i < pairs.size(); i += 2) {
            all = all.with(pairs.get(i), pairs.get(i + 1));
        }
        return all;
    }

    private static Value eval(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "arg ?arg ...?");
        in.then(new Noting("\"eval\" body"));
        return in.evalLater(scriptIn(words, 1));
    }

    private static Value uplevel(Interp in, Value[] words) {
        String usage = "?level? command ?arg ...?";
        TclError.checkCount(words, 1, -1, usage);
        CallFrame named = frameAt(in, words[1]);
        TclError.checkCount(words, named == null ? 1 : 2, -1, usage);
        in.enterLater(named != null ? named : callerOf(in));
        in.then(new Noting("\"uplevel\" body"));
        return in.evalLater(scriptIn(words, named == null ? 1 : 2));
    }

    private static Value expr(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "arg ?arg ...?");
        if (words.length == 2 && words[1] instanceof IntValue) {
            return words[1];
        }
        Value expression = scriptIn(words, 1);
        Value plain = PlainArithmetic.evaluate(in, expression.text());
        return plain != null
                ? plain
                : in.scripts.compileLater("::expr", new Value[] {words[0], expression}, i -> false);
    }

    /** A text with nothing but backslashes to substitute is seldom seen twice, and is not compiled. */
    private static Value subst(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "?-nobackslashes? ?-nocommands? ?-novariables? string");
        int allowed = Parser.ALL;
        for (int i = 1; i < words.length - 1; i++) {
            allowed &= ~switch (SUBSTITUTIONS.match(words[i])) {
                case "-nocommands" -> Parser.COMMANDS;
                case "-novariables" -> Parser.VARIABLES;
                default -> Parser.BACKSLASHES;
            };
        }
        Value given = words[words.length - 1];
        String text = given.text();
        Ambient.charge(text.length(), 0);
        if (((allowed & Parser.COMMANDS) != 0 && text.indexOf('[') >= 0)
                || ((allowed & Parser.VARIABLES) != 0 && text.indexOf('$') >= 0)) {
            return in.scripts.compileLater("::subst", words, i -> false);
        } else if ((allowed & Parser.BACKSLASHES) == 0 || text.indexOf('\\') < 0) {
            return given;
        }
        TextBuilder.payFor(text.length());
        List<Word.Part> literal = new ArrayList<>(1);
        Parser.substitutions(text, 0, text.length(), Parser.BACKSLASHES, literal);
        return Value.of(((Word.Literal) literal.get(0)).text());
    }

    private static Value select(Interp in, Value[] words) {
        int subject = Switches.subjectOf(textsOf(words));
        Value[] flat = words;
        if (subject + 2 == words.length) {
            TclList arms = words[subject + 1].asList();
            Switches.checkArms(textsOf(arms.toArray()), true);
            flat = Arrays.copyOf(words, subject + 1 + arms.size());
            arms.copyTo(0, arms.size(), flat, subject + 1);
        }
        return in.scripts.compileLater("::switch", flat, i -> i == subject);
    }

    private static List<String> textsOf(Value[] words) {
        List<String> texts = new ArrayList<>(words.length);
        for (Value word : words) {
            texts.add(word.text());
        }
        return texts;
    }
}
