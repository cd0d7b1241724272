package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Dispatcher;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The commands {@code next} and {@code nextto}. What they call takes the level of the method that calls them. */
final class Next extends Dispatcher {
    private final boolean takesClass;

    Next(boolean takesClass) {
        this.takesClass = takesClass;
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        Call current = Call.current(in, words);
        int index = takesClass ? indexOfClass(in, current, words) : current.nextIndex();
        in.enterLater(requireNonNull(in.frame.caller));
        return new Call(current.object, current.chain, index, words, takesClass ? 2 : 1).run(in);
    }

    @Override
    public @Nullable CallFrame frameFor(Interp in, Value[] words) {
        CallFrame current = in.frame;
        if (takesClass || !(current.context instanceof Call call) || call.index + 1 == call.chain.methods.length) {
            return null;
        }
        CallFrame frame = Call.frameFor(call.object, call.chain, call.index + 1, words, 1, current.caller);
        if (frame != null) {
            frame.returnTo = current;
        }
        return frame;
    }

    private static int indexOfClass(Interp in, Call current, Value[] words) {
        TclError.checkCount(words, 1, -1, "class ?arg...?");
        TclClass wanted = TclObject.require(in, words[1]).asClass;
        if (wanted == null) {
            throw Errors.oo('"' + words[1].text() + "\" is not a class", "CLASS_REQUIRED");
        }
        Method[] methods = current.chain.methods;
        Ambient.charge(methods.length, 0);
        for (int i = current.chain.filterCount; i < methods.length; i++) {
            if (methods[i].declarer.isOfClass && methods[i].declarer.object.equals(wanted.object)) {
                if (i > current.index) {
                    return i;
                }
                throw Errors.oo(
                        current.method().noun + " implementation by \"" + words[1] + "\" not reachable from here",
                        "CLASS_NOT_REACHABLE");
            }
        }
        throw Errors.oo(
                current.method().noun + " has no non-filter implementation by \"" + words[1] + '"', "CLASS_NOT_THERE");
    }
}
