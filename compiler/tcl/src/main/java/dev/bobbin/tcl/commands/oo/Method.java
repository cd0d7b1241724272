package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A method of one class or object; or, with no action, only a word on who may call the methods of its name. */
final class Method implements Sized {
    static final int BYTES = 128;
    static final String CONSTRUCTOR = "<constructor>";
    static final String DESTRUCTOR = "<destructor>";

    /** The {@link #kind} of a method with a body, and that of a forward. */
    static final String SCRIPT = "method";

    static final String FORWARD = "forward";

    final Definitions declarer;

    String name;
    Scope scope = Scope.UNEXPORTED;

    /** What {@code info object methodtype} says. */
    String kind = "";

    /** What errors call it. */
    String noun = "method";

    @Nullable
    Action action;

    /** Whether it is an addition of Tcl 9's that 8.6's lists of methods must not show. */
    boolean isUnlisted;

    /** Who may call a method. */
    enum Scope {
        PUBLIC,
        UNEXPORTED,
        /** Only the other methods of its declarer. */
        PRIVATE;

        /** The scope that a name gives by default. */
        static Scope of(String name) {
            return !name.isEmpty() && name.charAt(0) >= 'a' && name.charAt(0) <= 'z' ? PUBLIC : UNEXPORTED;
        }
    }

    /** What a method does. Like a command, it may ask for script to be run. */
    @FunctionalInterface
    interface Action {
        Value run(Interp in, Call call);
    }

    Method(String name, Definitions declarer) {
        this.name = name;
        this.declarer = declarer;
    }

    @Override
    public long ownBytes() {
        return BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(name);
        visitor.accept(declarer);
        visitor.accept(action);
    }
}
