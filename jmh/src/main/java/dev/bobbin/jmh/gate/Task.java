package dev.bobbin.jmh.gate;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** A job that several engines do. Usually an enum, which is then the benchmark's {@code task} parameter. */
public interface Task {
    /** The value of the {@code task} parameter. */
    String name();

    /** The name in the report. */
    default String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The right answer, known without Bobbin. Arrays are compared by content, and doubles to the bit. */
    Object expected();

    /** The bytes that Bobbin may allocate in one operation, or empty if there is no such limit. */
    default OptionalLong allowedBytes() {
        return OptionalLong.of(0);
    }

    /** Takes the counts that Bobbin must keep down on this task. */
    default List<Count> counts() {
        return List.of();
    }
}
