package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Procedure;
import dev.bobbin.tcl.runtime.Unit;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A method, constructor or destructor with a body, whose code all the objects that have it share. */
final class ScriptMethod extends Procedure implements Method.Action {
    /** What {@link #links} was worked out for. */
    private @Nullable Unit linkedCode;

    private Declared linkedNames = Declared.NONE;

    /** Pairs of a slot and the position of the declared variable that it stands for. */
    private int[] links = {};

    ScriptMethod(Value parameterList, Value body) {
        super(parameterList, body);
    }

    /** The parameters of any procedure, as it could be defined with. */
    static TclList parametersOf(Procedure procedure) {
        ListBuilder list = new ListBuilder();
        for (int i = 0; i < procedure.parameters.size(); i++) {
            Value name = Value.of(procedure.parameters.get(i));
            Value preset = procedure.defaultOf(i);
            list.add(preset == null ? TclList.of(name) : TclList.of(name, preset));
        }
        return list.toList();
    }

    @Override
    public Value run(Interp in, Call call) {
        return call(in, frameFor(call, in.frame), call.first);
    }

    CallFrame frameFor(Call call, @Nullable CallFrame caller) {
        CallFrame frame = new CallFrame(caller, call.object.namespace, call.words);
        frame.procedure = this;
        frame.context = call;
        frame.firstArgument = call.first;
        call.script = this;
        return frame;
    }

    @SuppressWarnings("ReferenceEquality")
    void bind(Frame slots, Declared declared, TclObject object) {
        if (linkedNames != declared || linkedCode != unit) {
            findLinks(slots.function().localNames(), declared);
        }
        int[] pairs = links;
        if (pairs.length > 0) {
            Ambient.charge(pairs.length, 0);
            Fields fields = Fields.of(object, declared);
            for (int i = 0; i < pairs.length; i += 2) {
                slots.link(pairs[i], fields.variable(pairs[i + 1], object));
            }
        }
    }

    private void findLinks(List<String> locals, Declared declared) {
        Ambient.charge(locals.size(), 0);
        int[] pairs = new int[2 * locals.size()];
        int count = 0;
        for (int slot = parameters.size(); slot < locals.size(); slot++) {
            int position = locals.get(slot).isEmpty() ? -1 : declared.positionOf(locals.get(slot));
            if (position >= 0) {
                pairs[count++] = slot;
                pairs[count++] = position;
            }
        }
        links = Arrays.copyOf(pairs, count);
        linkedCode = unit;
        linkedNames = declared;
    }

    @Override
    protected String describe(CallFrame frame) {
        Call call = (Call) requireNonNull(frame.context);
        Definitions declarer = call.method().declarer;
        String noun = call.method().noun;
        return (declarer.isOfClass ? "class \"" : "object \"") + shortened(declarer.object.name.text()) + "\" " + noun
                + (noun.equals("method") ? " \"" + shortened(call.method().name) + '"' : "");
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        super.forEachPart(visitor);
        visitor.accept(linkedNames);
    }
}
