package dev.bobbin.tclweb.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.commands.clock.ClockCommands;
import dev.bobbin.tcl.commands.dict.DictCommands;
import dev.bobbin.tcl.commands.format.FormatCommands;
import dev.bobbin.tcl.commands.list.ListCommands;
import dev.bobbin.tcl.commands.regexp.RegexpCommands;
import dev.bobbin.tcl.commands.string.StringCommands;
import dev.bobbin.tcl.math.MathFunction;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Update;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.tclweb.syntax.Parser;
import dev.bobbin.vm.dialect.Machine;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The commands that compute values. Most are Tcl's own, and none reaches a file or evaluates a script. */
public final class Library {
    /** What evaluates the text of an expression that is known only at run time. */
    public static final String CALCULATE = "expr";

    private static final Map<String, Entry> ENTRIES = new HashMap<>();
    private static final Map<String, Update> UPDATES = Map.of(
            "incr", Update.INCR,
            "append", Update.APPEND,
            "lappend", Update.LAPPEND,
            "lset", Update.LSET,
            "dict set", Update.DICT_SET,
            "dict unset", Update.DICT_UNSET,
            "dict incr", Update.DICT_INCR,
            "dict append", Update.DICT_APPEND,
            "dict lappend", Update.DICT_LAPPEND);

    /** Each command, with its subcommands if it has any. */
    private static final Map<String, Set<String>> COMMANDS = new HashMap<>();

    private static final Set<String> FUNCTIONS = new TreeSet<>();

    /** The commands that may set variables whose names they are given. */
    private static final Set<String> SETTERS = Set.of("regexp", "regsub", "scan", "string is");

    /** The variable of Tcl's that a command edits. */
    private static final String SCRATCH = "the list";

    private record Entry(Function<String, Command> family, String name) {}

    static {
        add("", "concat join lindex linsert list llength lrange lremove lrepeat lreplace", ListCommands::find);
        add("", "lreverse lsearch lseq lsort split", ListCommands::find);
        add("", "ledit lpop", name -> onValue(ListCommands.find(name)));
        add("", "regexp regsub", RegexpCommands::find);
        add("", "format scan", FormatCommands::find);
        add("", "error", name -> Library::error);
        add("string", "cat compare equal first index insert is last length map match range", StringCommands::find);
        add("string", "repeat replace reverse tolower totitle toupper trim trimleft trimright", StringCommands::find);
        add("string", "wordend wordstart", StringCommands::find);
        add("dict", "create exists get getdef keys merge remove replace size values", DictCommands::find);
        add("clock", "add format milliseconds scan seconds", ClockCommands::find);
        add("json", "extract parse", Json::find);
        UPDATES.keySet().stream()
                .filter(name -> name.startsWith("dict "))
                .forEach(name -> requireNonNull(COMMANDS.get("dict")).add(name.substring("dict ".length())));
        ENTRIES.put(CALCULATE, new Entry(name -> Calculator::invoke, CALCULATE));
        for (MathFunction function : MathFunction.values()) {
            FUNCTIONS.add(function.text());
            Command command = (in, words) -> function.apply(words, in.random());
            ENTRIES.put(commandOf(function.text()), new Entry(name -> command, function.text()));
        }
    }

    private Library() {}

    private static void add(String ensemble, String names, Function<String, Command> family) {
        for (String name : names.split(" ", -1)) {
            ENTRIES.put((ensemble + " " + name).strip(), new Entry(family, name));
            if (ensemble.isEmpty()) {
                COMMANDS.put(name, Set.of());
            } else {
                COMMANDS.computeIfAbsent(ensemble, unused -> new TreeSet<>()).add(name);
            }
        }
    }

    /** The first words of the commands. */
    public static Set<String> commands() {
        return Collections.unmodifiableSet(COMMANDS.keySet());
    }

    /** The subcommands of a command, if it has any. */
    public static Set<String> subcommandsOf(String command) {
        return Collections.unmodifiableSet(COMMANDS.getOrDefault(command, Set.of()));
    }

    /** The functions of {@code expr}. */
    public static Set<String> functions() {
        return Collections.unmodifiableSet(FUNCTIONS);
    }

    /** The command that a function of {@code expr} is called as. */
    public static String commandOf(String function) {
        return "tcl::mathfunc::" + function;
    }

    /** How a command such as {@code incr} or {@code dict set} changes its variable; or null if it is not one. */
    public static @Nullable Update updateOf(String command) {
        return UPDATES.get(command);
    }

    /** What to say of a name that is none of some choices: the nearest one, or else all. */
    public static String unknown(String what, String name, Collection<String> choices) {
        String hint = Session.hint(name, choices);
        return "unknown " + what + " '" + name + "'"
                + (hint.isEmpty() ? "; it must be " + Choices.enumerate(List.copyOf(choices)) : hint);
    }

    /** Calls a command. The first of the words is left for its name. */
    static Value call(String name, Value[] words, Session session) {
        Machine machine = session.in.machine();
        Command command = machine.cache() instanceof Command known ? known : find(name, machine);
        words[0] = Value.of(name);
        if (name.equals("lsort")) {
            session.procedures.offerTo(session.in);
        }
        Value result = command.invoke(session.in, words);
        if (SETTERS.contains(name)) {
            moveVariables(words, session);
        }
        return result;
    }

    private static Command find(String name, Machine machine) {
        Entry entry = ENTRIES.get(name);
        if (entry == null) {
            throw Handlers.malformed(machine);
        }
        Command command = entry.family.apply(entry.name);
        machine.setCache(command);
        return command;
    }

    /** A command that takes a variable's value in place of its name, and gives its new value and then the result. */
    private static Command onValue(Command command) {
        return (in, words) -> {
            TclError.checkCount(words, 1, -1, "list ?arg ...?");
            in.setVar(SCRATCH, words[1]);
            words[1] = Value.of(SCRATCH);
            try {
                Value result = command.invoke(in, words);
                return TclList.of(in.getVar(SCRATCH), result);
            } finally {
                in.unsetVar(SCRATCH, false);
            }
        };
    }

    /** Tcl's commands set Tcl's variables, which are otherwise unused. */
    private static void moveVariables(Value[] words, Session session) {
        Map<String, Value> found = new LinkedHashMap<>();
        for (int i = 3; i < words.length; i++) {
            String name = words[i].text();
            Value value = Parser.isName(name) ? session.in.findVar(name) : null;
            if (value != null) {
                session.in.unsetVar(name, false);
                found.put(name, value);
            }
        }
        found.forEach(session.state::set);
    }

    private static Value error(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "message");
        throw new TclError(words[1].text());
    }
}
