package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.ST;
import java.util.ArrayList;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** How far a multi-valued attribute has been written. A list or array needs no iterator. */
final class Cursor {
    static final int BYTES = 96;

    final @Nullable Cursor parent;
    final int depth;

    /** Whether an element has written a character, so that the next one gets a separator. */
    boolean hasWritten;

    long countAtElement;
    private @Nullable ArrayList<?> list;
    private @Nullable Iterator<?> iterator;
    private int index;

    Cursor(@Nullable Cursor parent) {
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    void open(Object values, ST self) {
        hasWritten = false;
        index = 0;
        if (values instanceof ArrayList<?> indexed && Values.isPlainList(indexed)) {
            list = indexed;
        } else {
            iterator = Values.iterator(values, self);
        }
    }

    boolean hasNext() {
        return list != null ? index < list.size() : requireNonNull(iterator).hasNext();
    }

    @Nullable
    Object next() {
        return list != null ? list.get(index++) : requireNonNull(iterator).next();
    }

    @Nullable
    Object source() {
        return list;
    }

    /** Gives the list that holds this one, or null. */
    @Nullable
    Cursor close() {
        list = null;
        iterator = null;
        return parent;
    }
}
