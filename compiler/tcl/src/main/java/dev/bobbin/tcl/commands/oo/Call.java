package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Members;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Scripts;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One step of a chain that is being run. It is the {@link CallFrame#context} of a method's frame. */
final class Call implements Members, Sized {
    final TclObject object;
    final Chain chain;
    final int index;
    final Value[] words;

    /** Where the arguments start among the words. */
    final int first;

    /** The body that is running for it. Its method may be given another meanwhile. */
    @Nullable
    ScriptMethod script;

    /** Puts back whether an object is filtering. */
    private static final class Unfilter extends Callback {
        private final TclObject object;
        private final boolean wasFiltering;

        Unfilter(TclObject object) {
            this.object = object;
            this.wasFiltering = object.isFiltering();
        }

        @Override
        protected Value succeed(Interp in, Value result) {
            object.setFiltering(wasFiltering);
            return result;
        }

        @Override
        protected Value fail(Interp in, Completion completion) {
            object.setFiltering(wasFiltering);
            throw completion;
        }

        @Override
        protected void abandon(Interp in) {
            object.setFiltering(wasFiltering);
        }
    }

    Call(TclObject object, Chain chain, int index, Value[] words, int first) {
        this.object = object;
        this.chain = chain;
        this.index = index;
        this.words = words;
        this.first = first;
    }

    /** The call whose method's frame is the current one. The first word is for the error. */
    static Call current(Interp in, Value[] words) {
        if (in.frame.context instanceof Call call) {
            return call;
        }
        throw Errors.oo(Names.tail(words[0].text()) + " may only be called from inside a method", "CONTEXT_REQUIRED");
    }

    Method method() {
        return chain.methods[index];
    }

    boolean isFilter() {
        return index < chain.filterCount;
    }

    /** The frame in which {@link #run} would run a body, if that is all that it would do; or null. */
    static @Nullable CallFrame frameFor(
            TclObject object, Chain chain, int index, Value[] words, int first, @Nullable CallFrame caller) {
        return chain.methods[index].action instanceof ScriptMethod script
                        && object.isFiltering() == chain.filtersAt(index)
                ? script.frameFor(new Call(object, chain, index, words, first), caller)
                : null;
    }

    Value run(Interp in) {
        if (object.isFiltering() != chain.filtersAt(index)) {
            in.then(new Unfilter(object));
            object.setFiltering(chain.filtersAt(index));
        }
        return requireNonNull(method().action).run(in, this);
    }

    /** Runs the next method, as one that is written in Java does it: with the same words, in the same frame. */
    Value runNext(Interp in) {
        return new Call(object, chain, nextIndex(), words, first).run(in);
    }

    int nextIndex() {
        if (index + 1 == chain.methods.length) {
            throw Errors.oo("no next " + method().noun + " implementation", "NOTHING_NEXT");
        }
        return index + 1;
    }

    int count() {
        return words.length - first;
    }

    Value argument(int position) {
        return words[first + position];
    }

    /** Checks how many arguments it has. A {@code most} of -1 allows any number. */
    void checkCount(int least, int most, String parameters) {
        if (count() < least || (most >= 0 && count() > most)) {
            throw usage(parameters);
        }
    }

    TclError usage(String parameters) {
        return TclError.usage(calledAs() + (parameters.isEmpty() ? "" : " " + parameters));
    }

    /** How the words before the arguments looked to whoever called a forward, an ensemble or a definition. */
    @SuppressWarnings("ReferenceEquality")
    String calledAs() {
        Scripts.Rewrite rewrite = object.system.in.scripts.rewrite;
        if (rewrite == null || rewrite.words() != words || rewrite.count() > first) {
            return TclList.copyOf(words, 0, first).text();
        }
        return rewrite.shown() + (rewrite.count() == first ? "" : " " + TclList.copyOf(words, rewrite.count(), first));
    }

    @Override
    public void bind(Frame slots) {
        Declared declared = method().declarer.variables;
        if (declared != Declared.NONE) {
            requireNonNull(script).bind(slots, declared, object);
        }
    }

    @Override
    public @Nullable Variable member(String name) {
        Declared declared = method().declarer.variables;
        int position = declared.positionOf(name);
        return position < 0 || script == null || script.parameters.contains(name)
                ? null
                : Fields.of(object, declared).variable(position, object);
    }

    @Override
    public List<String> memberNames() {
        List<String> names = new ArrayList<>(method().declarer.variables.names());
        if (script != null) {
            script.parameters.forEach(names::remove);
        }
        return names;
    }

    @Override
    public TclDict describe(TclDict facts) {
        Definitions declarer = method().declarer;
        return facts.with("method", Value.of(method().name))
                .with(declarer.isOfClass ? "class" : "object", declarer.object.name);
    }

    @Override
    public long ownBytes() {
        return 48;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(object);
        visitor.accept(chain);
        visitor.accept(script);
        Arrays.asList(words).forEach(visitor);
    }
}
