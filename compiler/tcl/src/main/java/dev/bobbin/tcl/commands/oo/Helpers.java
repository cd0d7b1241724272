package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The commands that Tcl 9 has added for methods to call. */
final class Helpers {
    private Helpers() {}

    /** The command {@code myclass}, which reaches every method of the current object's class. */
    static final class MyClass implements Command {
        @Override
        public Value invoke(Interp in, Value[] words) {
            return ownerOf(in, words).type().object.send(in, words, false);
        }
    }

    /** A command that calls a method of an object. */
    private record Link(TclObject object, Value method) implements Command, Sized {
        @Override
        public Value invoke(Interp in, Value[] words) {
            new Nesting().begin(in);
            return object.sendInside(in, method.text(), Arrays.copyOfRange(words, 1, words.length));
        }

        @Override
        public long ownBytes() {
            return 24;
        }

        @Override
        public void forEachPart(Consumer<@Nullable Object> visitor) {
            visitor.accept(object);
            visitor.accept(method);
        }
    }

    static Command find(String name) {
        return switch (name) {
            case "classvariable" -> Helpers::classVariable;
            case "link" -> Helpers::link;
            case "myclass" -> new MyClass();
            default -> Helpers::callback;
        };
    }

    /** The object whose namespace is the current one. */
    private static TclObject ownerOf(Interp in, Value[] words) {
        return in.frame.namespace.owner instanceof TclObject object ? object : Call.current(in, words).object;
    }

    private static Value callback(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "method ?arg ...?");
        Value[] prefix = words.clone();
        prefix[0] = Value.of(ownerOf(in, words).myEntry.fullName());
        return TclList.of(prefix);
    }

    private static Value classVariable(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "name ?name ...?");
        Namespace home = Self.declaringClass(Call.current(in, words)).namespace;
        for (int i = 1; i < words.length; i++) {
            String name = words[i].text();
            if (Names.elementStart(name) >= 0 || name.contains("::")) {
                boolean isElement = Names.elementStart(name) >= 0;
                throw new TclError(
                        "bad variable name \"" + name + "\": can't create a "
                                + (isElement
                                        ? "scalar variable that looks like an array element"
                                        : "local variable with a namespace separator in it"),
                        "TCL",
                        "UPVAR",
                        isElement ? "LOCAL_ELEMENT" : "INVERTED");
            }
            ObjectMethods.link(in, name, home, name);
        }
        return Text.EMPTY;
    }

    private static Value link(Interp in, Value[] words) {
        TclObject object = ownerOf(in, words);
        for (int i = 1; i < words.length; i++) {
            TclList names = words[i].asList();
            if (names.isEmpty() || names.size() > 2) {
                throw new TclError(
                        "bad link description; must only have one or two elements", "TCL", "OO", "CMDLINK_FORMAT");
            }
            String name = names.get(0).text();
            Namespace home = in.namespaces.create(
                    name.startsWith("::") ? in.namespaces.global : object.namespace, Names.qualifiers(name));
            CommandEntry entry =
                    in.namespaces.define(in, home, Names.tail(name), new Link(object, names.get(names.size() - 1)));
            if (!home.equals(object.namespace)) {
                object.myEntry.watchers.add((caller, oldName, newName) -> {
                    if (newName == null) {
                        caller.namespaces.delete(caller, entry);
                    }
                });
            }
        }
        return Text.EMPTY;
    }
}
