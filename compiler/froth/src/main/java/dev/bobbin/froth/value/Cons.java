package dev.bobbin.froth.value;

import dev.bobbin.vm.Sized;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A cell of a list. It is no record, since a record's equals would recurse. */
public final class Cons implements Sized {
    /** What the memory limit counts for one. */
    public static final int BYTES = 24;

    public final Object head;
    public final Object tail;

    /** A cell. */
    public Cons(Object head, Object tail) {
        this.head = head;
        this.tail = tail;
    }

    @Override
    public long ownBytes() {
        return BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(head);
        visitor.accept(tail);
    }
}
