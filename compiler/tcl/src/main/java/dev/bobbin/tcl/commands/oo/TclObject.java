package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Dispatcher;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An object, which is also its own command. */
final class TclObject extends Dispatcher implements CommandEntry.Watcher, Namespace.Owner, Sized {
    private static final int BYTES = 240;

    final Foundation system;
    final long id;
    final Namespace namespace;
    final CommandEntry entry;
    final CommandEntry myEntry;

    /** Its qualified name, which it keeps once it is gone. */
    Value name;

    /** What it is besides if it is a class, or null. */
    @Nullable
    TclClass asClass;

    /** What has been defined for it alone, or null. */
    @Nullable
    Definitions own;

    boolean hasRunDestructor;
    boolean isDeleted;

    /** Whether it is an addition of Tcl 9's that 8.6's lists of instances and subclasses must not show. */
    boolean isUnlisted;

    /** The declared variables that its methods have used. */
    @Nullable
    Fields fields;

    /** The {@link Foundation#era} while it is filtering, and 0 otherwise. */
    private int filteringIn;

    @SuppressWarnings("NullAway.Init") // The first two objects are made before their class is.
    private TclClass type;

    TclObject(Foundation system, long id, Namespace namespace, Namespace scope, Namespace place, String tail) {
        Interp in = system.in;
        this.system = system;
        this.id = id;
        this.namespace = namespace;
        this.name = Value.of(
                place.equals(namespace.parent) && tail.equals(namespace.name)
                        ? namespace.fullName
                        : place.qualify(tail));
        this.entry = in.namespaces.define(in, place, tail, this);
        this.myEntry = in.namespaces.imitate(namespace, scope, "my", new My(this));
        entry.watchers.add(this);
        namespace.owner = this;
    }

    /** The object that a word names in a namespace, or null. */
    static @Nullable TclObject find(Interp in, Namespace from, Value word) {
        CommandEntry found = in.namespaces.findCommand(from, word.text());
        return found != null && found.original().command instanceof TclObject object ? object : null;
    }

    static TclObject require(Interp in, Namespace from, Value word) {
        TclObject object = find(in, from, word);
        if (object == null) {
            throw Errors.lookup(word + " does not refer to an object", "OBJECT", word);
        }
        return object;
    }

    static TclObject require(Interp in, Value word) {
        return require(in, in.frame.namespace, word);
    }

    TclClass type() {
        return type;
    }

    void setType(TclClass newType) {
        if (type != null && !mixins().contains(type)) {
            type.instances.remove(this);
        }
        type = newType;
        type.instances.add(this);
        if (own != null) {
            own.changed();
        }
    }

    /** Whether one of its filters is the method that is running, so that calls pass its filters by. */
    boolean isFiltering() {
        return filteringIn == system.era;
    }

    void setFiltering(boolean isFiltering) {
        filteringIn = isFiltering ? system.era : 0;
    }

    TclClass becomeClass() {
        // It may come to inherit class methods, so it cannot share the chains of its metaclass.
        definitions();
        asClass = new TclClass(this);
        return asClass;
    }

    /** What has been defined for it alone, to be added to. */
    Definitions definitions() {
        if (own == null) {
            own = new Definitions(this, false);
        }
        return own;
    }

    List<TclClass> mixins() {
        return own == null ? List.of() : own.mixins;
    }

    /** Whether it has the methods of a class, through its own class or a mixin. */
    boolean isA(TclClass wanted) {
        if (type.reaches(wanted)) {
            return true;
        }
        for (TclClass mixin : mixins()) {
            if (mixin.reaches(wanted)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has the private methods and variables of a class or object. */
    boolean hasPrivatesOf(Definitions declarer) {
        return declarer instanceof TclClass other ? isA(other) : declarer.equals(own);
    }

    ChainCache chains() {
        return (own != null ? own : type).chains();
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        return send(in, words, true);
    }

    /** Calls the method that the second word names. From outside, only an exported one will do. */
    Value send(Interp in, Value[] words, boolean isOutside) {
        Chain chain = words.length > 1 ? chainOf(in, words[1], isOutside) : chains().nameless(this);
        if (chain.methods.length > chain.filterCount) {
            return new Call(this, chain, 0, words, chain.isUnknown ? 1 : 2).run(in);
        } else if (words.length == 1) {
            throw TclError.usage(words, "method ?arg ...?");
        }
        throw Errors.lookup(
                "impossible to invoke method \"" + words[1] + "\": no defined method or unknown method",
                "METHOD",
                words[1]);
    }

    @Override
    public @Nullable CallFrame frameFor(Interp in, Value[] words) {
        return frameFor(in, words, true, true);
    }

    /** The frame in which {@link #send} would run a body, if that is all that it would do; or null. */
    @Nullable
    CallFrame frameFor(Interp in, Value[] words, boolean isOutside, boolean followsForward) {
        Chain chain = words.length > 1 ? chainOf(in, words[1], isOutside) : null;
        if (chain == null || chain.isUnknown) {
            return null;
        } else if (chain.methods[0].action instanceof Forward forward) {
            return followsForward && isFiltering() == chain.filtersAt(0) ? forward.frameFor(in, this, words) : null;
        }
        return Call.frameFor(this, chain, 0, words, 2, in.frame);
    }

    /** Calls any of its methods, as {@code my} would. */
    Value sendInside(Interp in, String method, Value... arguments) {
        Value[] words = new Value[arguments.length + 2];
        words[0] = Value.of("my");
        words[1] = Value.of(method);
        System.arraycopy(arguments, 0, words, 2, arguments.length);
        return send(in, words, false);
    }

    private Chain chainOf(Interp in, Value method, boolean isOutside) {
        Chain chain = chains().find(this, method, isOutside);
        return system.hasPrivateMethods && in.frame.context instanceof Call caller
                ? chain.withPrivate(this, caller.method().declarer, method.text())
                : chain;
    }

    @Override
    public void changed(Interp in, String oldName, @Nullable String newName) {
        if (newName != null) {
            name = Value.of(newName);
        } else {
            destroy(in);
        }
    }

    @Override
    public void namespaceDeleted(Interp in) {
        destroy(in);
    }

    void destroy(Interp in) {
        system.destruction.destroy(in, this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** Much cheaper than the first identity hash of an object, which each new instance would pay. */
    @Override
    public int hashCode() {
        return (int) id;
    }

    @Override
    public long ownBytes() {
        return BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(name);
        visitor.accept(namespace);
        visitor.accept(type);
        visitor.accept(asClass);
        visitor.accept(own);
        visitor.accept(fields);
    }
}
