package dev.bobbin.tcl.commands.list;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Collation;
import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.Indices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;

/** The options that {@code lsort} and {@code lsearch} share: what to compare of each element, and how. */
final class KeyOptions {
    private static final Value[] NO_PATH = {};

    /** The kinds of key. */
    enum Type {
        ASCII,
        DICTIONARY,
        INTEGER,
        REAL,
        COMMAND
    }

    Type type = Type.ASCII;
    boolean ignoresCase;
    boolean isDecreasing;
    int stride = 1;

    /** The indices of {@code -index}. */
    private Value[] path = NO_PATH;

    /** With a stride, the first index picks the member of each group, and the others go into that. */
    private int member;

    private int firstStep;
    private final String command;

    /** For {@code LSORT} or {@code LSEARCH}, as error codes name them. */
    KeyOptions(String command) {
        this.command = command;
    }

    /** Takes the option at an index, among those that end before another, and gives the index of its last word. */
    int take(String option, Value[] words, int at, int limit) {
        switch (option) {
            case "-ascii" -> type = Type.ASCII;
            case "-dictionary" -> type = Type.DICTIONARY;
            case "-integer" -> type = Type.INTEGER;
            case "-real" -> type = Type.REAL;
            case "-nocase" -> ignoresCase = true;
            case "-increasing", "-decreasing" -> isDecreasing = option.equals("-decreasing");
            case "-index" ->
                setPath(argument(option, words, at, limit, "list index").asList());
            case "-stride" ->
                setStride(argument(option, words, at, limit, "stride length").asInt());
            default -> throw new IllegalArgumentException(option);
        }
        return (option.equals("-index") || option.equals("-stride")) ? at + 1 : at;
    }

    static Value argument(String option, Value[] words, int at, int limit, String what) {
        if (at + 1 == limit) {
            throw new TclError('"' + option + "\" option must be followed by " + what, "TCL", "ARGUMENT", "MISSING");
        }
        return words[at + 1];
    }

    private void setStride(int length) {
        int least = command.equals("LSORT") ? 2 : 1;
        if (length < least) {
            throw error("stride length must be at least " + least, "BADSTRIDE");
        }
        stride = length;
    }

    private void setPath(TclList indices) {
        path = indices.toArray();
        for (int i = 0; i < path.length; i++) {
            try {
                checkReachable(path[i]);
            } catch (TclError error) {
                throw error.note("-index option item number " + i);
            }
        }
    }

    private static void checkReachable(Value index) {
        int inShortest = Indices.resolve(index, 0);
        if (requireNonNull(Indices.parse(index)).isFromEnd() ? inShortest > 0 : inShortest < 0) {
            throw new TclError(
                    "index \"" + index + "\" cannot select an element from any list",
                    "TCL",
                    "VALUE",
                    "INDEXOUTOFRANGE");
        }
    }

    TclError error(String message, String code) {
        return new TclError(message, "TCL", "OPERATION", command, code);
    }

    boolean hasPath() {
        return path.length > 0;
    }

    /** How many groups a list has. This must be asked before any key is. */
    int countGroups(TclList list) {
        if (list.size() % stride != 0) {
            throw error("list size must be a multiple of the stride length", "BADSTRIDE");
        } else if (stride > 1 && hasPath() && !list.isEmpty()) {
            member = Indices.resolve(path[0], stride - 1);
            firstStep = 1;
            if (member < 0 || member >= stride) {
                throw error(
                        "when used with \"-stride\", the leading \"-index\" value must be within the group",
                        "BADINDEX");
            }
        }
        return list.size() / stride;
    }

    /** What is compared of a group. */
    Value keyOf(TclList list, int group) {
        Value key = list.get(group * stride + member);
        for (int i = firstStep; i < path.length; i++) {
            Ambient.step(i);
            TclList sublist = key.asList();
            int index = Indices.resolve(path[i], sublist.size() - 1);
            if (index < 0 || index >= sublist.size()) {
                throw new TclError(
                        "element " + index + " missing from sublist \"" + key + '"',
                        "TCL",
                        "OPERATION",
                        "LSORT",
                        "INDEXFAILED");
            }
            key = sublist.get(index);
        }
        return key;
    }

    /** The indices that lead {@code lindex} to the key of a group. For the group -1 they stay as they were given. */
    TclList pathTo(TclList list, int group) {
        ListBuilder indices = new ListBuilder().add(Value.of(group < 0 ? -1 : group * stride + member));
        Value key = group < 0 ? null : list.get(group * stride + member);
        for (int i = firstStep; i < path.length; i++) {
            if (key == null) {
                indices.add(path[i]);
            } else {
                int index = Indices.resolve(path[i], key.asList().size() - 1);
                indices.add(Value.of(index));
                key = key.asList().get(index);
            }
        }
        return indices.toList();
    }

    boolean isNumeric() {
        return type == Type.INTEGER || type == Type.REAL;
    }

    /** A numeric key as an integer that has the same place in the order. */
    long rankOf(Value key) {
        if (type == Type.REAL) {
            // The sum turns -0.0 into 0.0.
            long bits = Double.doubleToRawLongBits(key.asDouble() + 0.0);
            return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
        }
        Value number = key.number();
        if (number == null || number instanceof DoubleValue) {
            throw new TclError(Numbers.expected("integer", key).result.text(), "TCL", "VALUE", "NUMBER");
        }
        return number.asLong();
    }

    /** A key that is not numeric, as {@link #compare} takes it. */
    String textOf(Value key) {
        return ignoresCase && type == Type.ASCII ? Collation.fold(key.text()) : key.text();
    }

    int compare(String left, String right) {
        return type == Type.DICTIONARY ? Collation.compareAsDictionary(left, right) : Collation.compare(left, right);
    }
}
