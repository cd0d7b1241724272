package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The methods that one call passes through by {@code next}: its filters, and then the rest. */
final class Chain implements Sized {
    final Method[] methods;
    final int filterCount;

    /** For each filter, the class that named it, or null if the object did. */
    final @Nullable TclClass[] filterDeclarers;

    /** Whether no method had the name, so that these are the {@code unknown} ones. */
    final boolean isUnknown;

    final boolean isOutside;

    /** Whether it is for calls that a filter makes, or that those make in turn, which are not filtered. */
    boolean isWithinFilter;

    /** The table that it is in, if any. A call site may use it again for whatever would look there. */
    @Nullable
    Object table;

    /** What {@link #withPrivate} last made of it. */
    private @Nullable Chain withPrivate;

    Chain(Method[] methods, @Nullable TclClass[] filterDeclarers, boolean isUnknown, boolean isOutside) {
        this.methods = methods;
        this.filterCount = filterDeclarers.length;
        this.filterDeclarers = filterDeclarers;
        this.isUnknown = isUnknown;
        this.isOutside = isOutside;
    }

    /** Whether its object is filtering while one of its methods runs. */
    boolean filtersAt(int index) {
        return index < filterCount || isWithinFilter;
    }

    /** This chain as the methods of a class or object see it: with any private one of theirs after the filters. */
    Chain withPrivate(TclObject object, Definitions caller, String name) {
        Method first = caller.methods.get(name);
        if (first == null || first.scope != Method.Scope.PRIVATE) {
            return this;
        } else if (withPrivate != null && withPrivate.methods[filterCount].equals(first)) {
            return withPrivate;
        } else if (!object.hasPrivatesOf(caller)) {
            return this;
        }
        int rest = isUnknown ? 0 : methods.length - filterCount;
        TclList.payFor(methods.length);
        Method[] all = Arrays.copyOf(methods, filterCount + 1 + rest);
        all[filterCount] = first;
        System.arraycopy(methods, filterCount, all, filterCount + 1, rest);
        Chain chain = new Chain(all, filterDeclarers, false, isOutside);
        chain.isWithinFilter = isWithinFilter;
        withPrivate = chain;
        return chain;
    }

    /** As {@code info object call} shows it. */
    TclList describe() {
        ListBuilder steps = new ListBuilder();
        for (int i = 0; i < methods.length; i++) {
            Method method = methods[i];
            String role = i < filterCount
                    ? "filter"
                    : isUnknown ? "unknown" : method.scope == Method.Scope.PRIVATE ? "private" : "method";
            Value declarer = method.declarer.isOfClass ? method.declarer.object.name : Value.of("object");
            steps.addNew(TclList.of(Value.of(role), Value.of(method.name), declarer, Value.of(method.kind)), 256);
        }
        return steps.toList();
    }

    @Override
    public long ownBytes() {
        return 96 + (long) Long.BYTES * methods.length;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        Arrays.asList(methods).forEach(visitor);
        visitor.accept(withPrivate);
    }
}
