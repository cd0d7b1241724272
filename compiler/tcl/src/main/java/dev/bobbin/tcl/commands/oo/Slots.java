package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The class {@code oo::Slot} and its built-in instances. Its methods make no frames, so they see the definition's. */
final class Slots {
    private static final String DEFAULT_OPERATION = "--default-operation";

    private Slots() {}

    /** An operation that works out a new list from the old one, by the methods that the slot has by then. */
    private record Operation(String name) implements Method.Action {
        @Override
        public Value run(Interp in, Call call) {
            if (name.equals("-clear")) {
                call.checkCount(0, 0, "");
            }
            TclObject slot = call.object;
            TclList given = TclList.copyOf(call.words, call.first, call.words.length);
            if (name.equals("-set") || name.equals("-clear")) {
                return slot.sendInside(in, "Set", given);
            }
            TclList old = ask(in, slot, "Get").asList();
            TclList items = switch (name) {
                case "-append" -> joined(old, given);
                case "-prepend" -> joined(given, old);
                case "-remove" -> without(old, resolved(in, slot, given));
                default -> joined(old, without(resolved(in, slot, given), old));
            };
            return slot.sendInside(in, "Set", items);
        }
    }

    /** The method {@code Get}, {@code Set} or {@code Resolve} of a built-in slot. */
    private record Access(Slot slot, boolean isOfClass, String name) implements Method.Action {
        @Override
        public Value run(Interp in, Call call) {
            int count = name.equals("Get") ? 0 : 1;
            call.checkCount(count, count, count == 0 ? "" : name.equals("Set") ? parameter() : "slotElement");
            Defining defining = Defining.current(in);
            if (name.equals("Resolve")) {
                TclObject named = TclObject.find(in, Defining.outerNamespace(in), call.argument(0));
                return named == null ? call.argument(0) : named.name;
            } else if (name.equals("Get")) {
                return slot.get(defining.side(isOfClass), defining.isPrivate);
            }
            slot.set(
                    in,
                    defining.side(isOfClass),
                    defining.isPrivate,
                    call.argument(0).asList());
            return Text.EMPTY;
        }

        private String parameter() {
            return slot == Slot.MIXIN ? "mixinList" : slot == Slot.SUPERCLASS ? "superclassList" : "filterList";
        }
    }

    static TclClass install(Foundation system) {
        TclClass type = requireNonNull(
                system.create(system.classOfClasses, system.home, "Slot", system.freshNamespace()).asClass);
        boolean is86 = !system.in.isTcl9();
        Method.Action unimplemented = (in, call) -> {
            call.checkCount(0, 1, "list");
            throw new TclError("unimplemented");
        };
        type.define("Get", Method.Scope.UNEXPORTED, Method.SCRIPT, unimplemented);
        type.define("Set", Method.Scope.UNEXPORTED, Method.SCRIPT, unimplemented);
        for (String name : List.of("-set", "-append", "-clear")) {
            type.define(name, Method.Scope.PUBLIC, Method.SCRIPT, new Operation(name));
        }
        for (String name : List.of("-appendifnew", "-prepend", "-remove")) {
            type.define(name, Method.Scope.PUBLIC, Method.SCRIPT, new Operation(name)).isUnlisted = is86;
        }
        type.define("Resolve", Method.Scope.UNEXPORTED, Method.SCRIPT, Slots::itself).isUnlisted = is86;
        setDefault(type, "-append");
        type.define("unknown", Method.Scope.UNEXPORTED, Method.SCRIPT, Slots::unknown);
        type.setScope("destroy", Method.Scope.UNEXPORTED);

        for (boolean isOfClass : new boolean[] {true, false}) {
            Namespace home = isOfClass ? system.classDefinitions : system.objectDefinitions;
            for (Slot slot : List.of(Slot.FILTER, Slot.MIXIN, Slot.SUPERCLASS, Slot.VARIABLE)) {
                if (isOfClass || slot != Slot.SUPERCLASS) {
                    String name = slot.name().toLowerCase(Locale.ROOT);
                    serve(system.create(type, home, name, system.freshNamespace()), slot, isOfClass);
                }
            }
        }
        return type;
    }

    /** Makes an instance of {@code oo::Slot} the way to one of the lists. */
    static void serve(TclObject object, Slot slot, boolean isOfClass) {
        Definitions own = object.definitions();
        own.defineCore("Get", new Access(slot, isOfClass, "Get"));
        own.defineCore("Set", new Access(slot, isOfClass, "Set"));
        if (slot.holdsClasses()) {
            own.defineCore("Resolve", new Access(slot, isOfClass, "Resolve")).isUnlisted = !object.system.in.isTcl9();
            setDefault(own, "-set");
        }
    }

    private static void setDefault(Definitions side, String operation) {
        Forward forward = new Forward(TclList.of(Value.of("my"), Value.of(operation)));
        side.define(DEFAULT_OPERATION, Method.Scope.UNEXPORTED, Method.FORWARD, forward);
    }

    private static Value unknown(Interp in, Call call) {
        if (call.count() > 0 && call.argument(0).text().startsWith("-")) {
            return call.runNext(in);
        }
        new Nesting().begin(in);
        return call.object.sendInside(
                in, DEFAULT_OPERATION, Arrays.copyOfRange(call.words, call.first, call.words.length));
    }

    private static Value itself(Interp in, Call call) {
        call.checkCount(1, 1, "slotElement");
        return call.argument(0);
    }

    private static Value ask(Interp in, TclObject slot, String method, Value... arguments) {
        return in.run((caller, none) -> slot.sendInside(caller, method, arguments));
    }

    private static TclList resolved(Interp in, TclObject slot, TclList items) {
        ListBuilder resolved = new ListBuilder();
        for (Value item : items) {
            resolved.add(ask(in, slot, "Resolve", item));
        }
        return resolved.toList();
    }

    private static TclList joined(TclList first, TclList second) {
        return new ListBuilder().addAll(first).addAll(second).toList();
    }

    private static TclList without(TclList items, TclList unwanted) {
        TclList.payFor(8L * unwanted.size());
        Set<String> names = new HashSet<>();
        for (Value item : unwanted) {
            names.add(item.text());
        }
        ListBuilder kept = new ListBuilder();
        for (Value item : items) {
            if (!names.contains(item.text())) {
                kept.add(item);
            }
        }
        return kept.toList();
    }
}
