package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import org.jspecify.annotations.Nullable;

/** The definition {@code property} of configurable classes and their instances. */
final class PropertyCommand implements Command {
    private static final Choices OPTIONS = new Choices("option", "-get -kind -set");
    private static final Choices KINDS = new Choices("kind", "readable readwrite writable");

    private final boolean isOfClass;

    /** Reads or writes the variable that has a property's name. */
    private record Accessor(String name, boolean writes) implements Method.Action, Sized {
        @Override
        public Value run(Interp in, Call call) {
            call.checkCount(writes ? 1 : 0, writes ? 1 : 0, writes ? "value" : "");
            Declared declared = call.method().declarer.variables;
            int position = declared.positionOf(name);
            Variable variable = in.variables
                    .scopes
                    .inNamespace(call.object.namespace, position < 0 ? name : declared.storedName(position))
                    .resolved();
            return writes
                    ? in.variables.write(variable, name, null, call.argument(0))
                    : in.variables.read(variable, name, null);
        }

        @Override
        public long ownBytes() {
            return 64 + 2L * name.length();
        }
    }

    PropertyCommand(boolean isOfClass) {
        this.isOfClass = isOfClass;
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        Definitions side = Defining.current(in).side(isOfClass);
        for (int i = 1; i < words.length; ) {
            String name = checked(words[i++].text());
            Method.Action getter = new Accessor(name, false);
            Method.Action setter = new Accessor(name, true);
            String kind = "readwrite";
            for (; i < words.length && words[i].text().startsWith("-"); i += 2) {
                String option = OPTIONS.match(words[i]);
                if (i + 1 == words.length) {
                    String what = option.equals("-kind") ? "kind value" : "body";
                    throw new TclError("missing " + what + " to go with " + option + " option", "TCL", "WRONGARGS");
                }
                switch (option) {
                    case "-get" -> getter = new ScriptMethod(Text.EMPTY, words[i + 1]);
                    case "-set" -> setter = new ScriptMethod(Value.of("value"), words[i + 1]);
                    default -> kind = KINDS.match(words[i + 1]);
                }
            }
            define(in, side, Slot.READABLE, "-" + name, kind.equals("writable") ? null : getter);
            define(in, side, Slot.WRITABLE, "-" + name, kind.equals("readable") ? null : setter);
        }
        return Text.EMPTY;
    }

    /** With no action, the property can no longer be used in that way. */
    private static void define(Interp in, Definitions side, Slot way, String property, Method.@Nullable Action action) {
        ListBuilder properties = new ListBuilder();
        for (Value known : way.get(side, false)) {
            if (!known.is(property)) {
                properties.add(known);
            }
        }
        if (action != null) {
            properties.add(property);
            side.define(Configuring.accessorOf(way, property), Method.Scope.UNEXPORTED, Method.SCRIPT, action);
        }
        way.set(in, side, false, properties.toList());
    }

    private static String checked(String name) {
        String problem = name.startsWith("-")
                ? "not begin with -"
                : !ListSyntax.quote(name).equals(name)
                        ? "be a simple word"
                        : name.contains("::")
                                ? "not contain namespace separators"
                                : name.contains("(") || name.contains(")") ? "not contain parentheses" : null;
        if (problem != null) {
            throw Errors.oo("bad property name \"" + name + "\": must " + problem, "PROPERTY_FORMAT");
        }
        return name;
    }
}
