package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.vm.Sized;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a class defines for its instances, or an object for itself. */
class Definitions implements Sized {
    private static final int BYTES = 320;
    private static final int BYTES_PER_ITEM = 56;

    /** The class or object that they belong to. */
    final TclObject object;

    final boolean isOfClass;
    final Map<String, Method> methods = new LinkedHashMap<>();

    List<TclClass> mixins = List.of();
    TclList filters = TclList.EMPTY;
    Declared variables = Declared.NONE;
    TclList readableProperties = TclList.EMPTY;
    TclList writableProperties = TclList.EMPTY;

    private @Nullable ChainCache chains;

    Definitions(TclObject object, boolean isOfClass) {
        this.object = object;
        this.isOfClass = isOfClass;
    }

    /** The chains that have been worked out from them and still hold. */
    final ChainCache chains() {
        ChainCache known = chains;
        if (known == null || known.epoch != object.system.epoch) {
            known = new ChainCache(object.system.epoch);
            chains = known;
        }
        return known;
    }

    /** Must follow every change that can alter a chain. */
    void changed() {
        chains = null;
        if (isOfClass && isInUse()) {
            object.system.epoch++;
        }
    }

    /** Whether any chains but their own may have been worked out from them. */
    boolean isInUse() {
        return true;
    }

    /** Defines a method, or changes the one of that name, so that calls which are under way see the change. */
    final Method define(String name, Method.Scope scope, String kind, Method.Action action) {
        Method method = entryFor(name);
        method.scope = scope;
        method.kind = kind;
        method.action = action;
        method.isUnlisted = false;
        object.system.hasPrivateMethods |= scope == Method.Scope.PRIVATE;
        changed();
        return method;
    }

    /** Defines a method that is written in Java, and exports it if its name says so. */
    final Method defineCore(String name, Method.Action action) {
        return define(name, Method.Scope.of(name), "core method: \"" + name + '"', action);
    }

    /** Exports a method or hides it, though it may be defined elsewhere or nowhere. */
    final void setScope(String name, Method.Scope scope) {
        entryFor(name).scope = scope;
        changed();
    }

    private Method entryFor(String name) {
        Method method = methods.get(name);
        if (method == null) {
            Ambient.charge(0, 2 * Method.BYTES);
            method = new Method(name, this);
            methods.put(name, method);
        }
        return method;
    }

    void setMixins(List<TclClass> classes) {
        for (TclClass old : mixins) {
            if (!old.equals(object.type())) {
                old.instances.remove(object);
            }
        }
        mixins = classes;
        for (TclClass mixin : classes) {
            mixin.instances.add(object);
        }
        changed();
    }

    @Override
    public long ownBytes() {
        return BYTES + (long) BYTES_PER_ITEM * (methods.size() + mixins.size());
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(object);
        methods.values().forEach(visitor);
        mixins.forEach(visitor);
        visitor.accept(filters);
        visitor.accept(variables);
        visitor.accept(readableProperties);
        visitor.accept(writableProperties);
        visitor.accept(chains);
    }
}
