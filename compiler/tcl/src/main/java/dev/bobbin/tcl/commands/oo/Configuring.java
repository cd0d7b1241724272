package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A call of the method {@code configure}, which reads or writes properties one after another. */
final class Configuring extends Callback {
    private final Call call;

    /** The properties that it may use. */
    private final List<String> properties;

    private TclDict values = TclDict.EMPTY;
    private String current = "";
    private int done;

    private Configuring(Call call) {
        this.call = call;
        this.properties = propertiesOf(Ancestry.of(call.object), call.count() < 2 ? Slot.READABLE : Slot.WRITABLE);
    }

    static Value configure(Interp in, Call call) {
        if (call.count() > 1 && call.count() % 2 != 0) {
            throw call.usage("?-option value ...?");
        }
        new Nesting().begin(in);
        return new Configuring(call).proceed(in);
    }

    /** The readable or the writable properties of some definitions, sorted. */
    static List<String> propertiesOf(Collection<? extends Definitions> all, Slot way) {
        Set<String> names = new TreeSet<>();
        for (Definitions side : all) {
            TclList own = way.get(side, false);
            TclList.payFor(16L * own.size());
            own.forEach(name -> names.add(name.text()));
        }
        return List.copyOf(names);
    }

    /** The name of the method that reads or writes a property. */
    static String accessorOf(Slot way, String property) {
        return (way == Slot.READABLE ? "<ReadProp" : "<WriteProp") + property + '>';
    }

    private Value proceed(Interp in) {
        int count = call.count();
        if (done == (count == 0 ? properties.size() : (count + 1) / 2)) {
            return values;
        }
        current = count == 0 ? properties.get(done) : match(call.argument(2 * done));
        in.then(this);
        return count < 2
                ? call.object.sendInside(in, accessorOf(Slot.READABLE, current))
                : call.object.sendInside(in, accessorOf(Slot.WRITABLE, current), call.argument(2 * done + 1));
    }

    private String match(Value word) {
        Ambient.charge(properties.size(), 0);
        Choices choices = new Choices("property", properties);
        if (choices.find(word) == null) {
            boolean isRead = call.count() == 1;
            List<String> others = propertiesOf(Ancestry.of(call.object), isRead ? Slot.WRITABLE : Slot.READABLE);
            String other = new Choices("property", others).find(word);
            if (other != null) {
                String message = "property \"" + other + "\" is " + (isRead ? "write" : "read") + " only";
                throw new TclError(message, "TCL", "LOOKUP", "INDEX", "property", word.text());
            }
        }
        return choices.match(word);
    }

    @Override
    protected Value succeed(Interp in, Value result) {
        if (call.count() == 1) {
            return result;
        } else if (call.count() == 0) {
            values = values.with(current, result);
        }
        done++;
        return proceed(in);
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        int code = completion.completionCode();
        if (code == Completion.BREAK || code == Completion.CONTINUE) {
            throw Errors.oo(
                    "property " + (call.count() < 2 ? "getter" : "setter") + " for " + current + " did a "
                            + (code == Completion.BREAK ? "break" : "continue"),
                    "SHENANIGANS");
        }
        throw completion;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        super.forEachPart(visitor);
        visitor.accept(call);
        visitor.accept(values);
        properties.forEach(visitor);
    }
}
