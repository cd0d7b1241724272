package dev.bobbin.stress.fuzz;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class that Jazzer drives, for every target. It finds these two methods by name. */
public final class JazzerEntry {
    private static @Nullable FuzzTarget target;

    private JazzerEntry() {}

    /** Takes the name of a {@link FuzzTarget}'s class. */
    public static void fuzzerInitialize(String[] arguments) throws ReflectiveOperationException {
        target = Class.forName(arguments[0])
                .asSubclass(FuzzTarget.class)
                .getConstructor()
                .newInstance();
    }

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Objects.requireNonNull(target).accepts(input);
    }
}
