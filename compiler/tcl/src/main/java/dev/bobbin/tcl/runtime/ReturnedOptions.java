package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The options of the last {@code return} that had some of its own. A plain result cannot carry them to a catch. */
public final class ReturnedOptions implements Sized {
    private TclDict options = TclDict.EMPTY;
    private @Nullable Value result;
    private long commandCount;

    private ReturnedOptions() {}

    private static ReturnedOptions of(Interp in) {
        return in.state(ReturnedOptions.class, same -> new ReturnedOptions());
    }

    /** Keeps those of a {@code return}, if it will end as a plain result. */
    public static void keep(Interp in, TclDict given, Value result) {
        Value code = given.get("-code");
        TclDict own = given.without("-code").without("-level");
        if (!own.isEmpty() && (code == null || code.is("ok") || code.is("0"))) {
            ReturnedOptions last = of(in);
            last.options = own;
            last.result = result;
            last.commandCount = in.commandCount();
        }
    }

    /** The options that {@code catch} gives for a plain result. */
    @SuppressWarnings("ReferenceEquality")
    static TclDict take(Interp in, Value caught) {
        ReturnedOptions last = of(in);
        // A number has been through the stack, and is another object by now.
        boolean isNumber = caught instanceof IntValue || caught instanceof DoubleValue;
        boolean isSame = last.result != null
                && last.commandCount == in.commandCount()
                && (last.result == caught || (isNumber && last.result.is(caught.text())));
        TclDict own = isSame ? last.options : TclDict.EMPTY;
        last.options = TclDict.EMPTY;
        last.result = null;
        return own.with("-code", Value.of(0)).with("-level", Value.of(0));
    }

    @Override
    public long ownBytes() {
        return 32;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(options);
        visitor.accept(result);
    }
}
