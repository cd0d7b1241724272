package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What has been worked out about the instances of one class, or about one object that has definitions of its own. */
final class ChainCache implements Sized {
    /** Any word can name an unknown method, so a table starts afresh when it has this many. */
    private static final int MOST_NAMES = 2048;

    /** The {@link Foundation#epoch} for which it holds. */
    final long epoch;

    private final Table outside = new Table();
    private final Table inside = new Table();
    private @Nullable Table outsideUnfiltered;
    private @Nullable Table insideUnfiltered;
    private @Nullable Chain nameless;
    private @Nullable Chain constructors;
    private @Nullable Chain destructors;
    private @Nullable Set<TclClass> ancestors;

    /** The chains for one way of calling. Call sites hold on to its key alone, and so keep no stale table alive. */
    private static final class Table implements Sized {
        final Object key = new Object();
        final Map<String, Chain> chains = new HashMap<>();

        @Override
        public long ownBytes() {
            return 96 + 48L * chains.size();
        }

        @Override
        public void forEachPart(Consumer<@Nullable Object> visitor) {
            chains.keySet().forEach(visitor);
            chains.values().forEach(visitor);
        }
    }

    ChainCache(long epoch) {
        this.epoch = epoch;
    }

    /** The chain for a method's name. The word remembers it, and a literal word belongs to its call site. */
    @SuppressWarnings("ReferenceEquality")
    Chain find(TclObject object, Value name, boolean isOutside) {
        Table table = object.isFiltering() ? unfiltered(isOutside) : isOutside ? outside : inside;
        Chain chain = name.form(Chain.class);
        return chain != null && chain.table == table.key ? chain : lookUp(table, object, name, isOutside);
    }

    private static Chain lookUp(Table table, TclObject object, Value name, boolean isOutside) {
        Chain chain = table.chains.get(name.text());
        if (chain == null) {
            if (table.chains.size() >= MOST_NAMES) {
                table.chains.clear();
            }
            chain = new Resolver(object).chainOf(name.text(), isOutside, !object.isFiltering());
            chain.isWithinFilter = object.isFiltering();
            chain.table = table.key;
            table.chains.put(name.text(), chain);
        }
        return name.remember(chain);
    }

    private Table unfiltered(boolean isOutside) {
        if (outsideUnfiltered == null || insideUnfiltered == null) {
            outsideUnfiltered = new Table();
            insideUnfiltered = new Table();
        }
        return isOutside ? outsideUnfiltered : insideUnfiltered;
    }

    /** The chain for a call that names no method. */
    Chain nameless(TclObject object) {
        if (nameless == null) {
            nameless = new Resolver(object).namelessChain();
        }
        return nameless;
    }

    Chain constructors(TclClass type) {
        if (constructors == null) {
            constructors = new Resolver(type).specialChain(Method.CONSTRUCTOR);
        }
        return constructors;
    }

    Chain destructors(TclClass type) {
        if (destructors == null) {
            destructors = new Resolver(type).specialChain(Method.DESTRUCTOR);
        }
        return destructors;
    }

    Set<TclClass> ancestors(TclClass type) {
        if (ancestors == null) {
            ancestors = Ancestry.of(List.of(type));
        }
        return ancestors;
    }

    @Override
    public long ownBytes() {
        return 64 + (ancestors == null ? 0 : 56L * ancestors.size());
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        Arrays.asList(outside, inside, outsideUnfiltered, insideUnfiltered, nameless, constructors, destructors)
                .forEach(visitor);
    }
}
