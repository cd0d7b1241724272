package dev.bobbin.jmh.container;

import dev.bobbin.jmh.gate.Resources;
import dev.bobbin.jmh.gate.Task;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A library that is loaded, and of which each procedure is called once. */
public enum Library implements Task {
    /** 450 procedures in 50 namespaces, on 5,000 lines. */
    TCL;

    private static final int PARTS = 50;

    String text() {
        String part = Resources.read("tcl/library_part.tcl");
        return IntStream.rangeClosed(1, PARTS)
                .mapToObj(number -> part.replace("@N@", Integer.toString(number)))
                .collect(Collectors.joining());
    }

    /** How many calls there were, and a digest of their results, as tclsh 8.6 gives them. */
    @Override
    public Object expected() {
        return "450 495310753";
    }

    @Override
    public OptionalLong allowedBytes() {
        return OptionalLong.empty();
    }
}
