package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.vm.dialect.Frame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link CallFrame#context} that gives its frame variables unasked, such as those that a class declares. */
public interface Members {
    /** Links the slots that have members' names straight to those variables, before the frame's code starts. */
    void bind(Frame slots);

    /** The variable that a local's name stands for until it is linked elsewhere, made if need be; or null. */
    @Nullable
    Variable member(String name);

    /** The names that {@link #member} knows. */
    List<String> memberNames();

    /** Adds what {@code info frame} tells of a method to what it tells of any frame. */
    TclDict describe(TclDict facts);
}
