package dev.bobbin.cli;

import dev.bobbin.cli.command.Commands;
import dev.bobbin.cli.io.Environment;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.lang.reflect.Field;
import java.nio.file.Path;

/** The entry point of {@code bobbin.jar}. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its code. */
    @SuppressWarnings("SystemConsoleNull") // The first line restores that meaning.
    public static void main(String[] arguments) {
        // JDK 22 to 24 would otherwise supply a console even where there is no terminal.
        System.setProperty("jdk.console", "java.base");
        // Picocli would load these packages on every start, for converters that no option uses.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        skipUnsafeWarning();
        // System.out would hide a failed write.
        Environment environment = new Environment(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Path.of(""),
                System.console() != null);
        // Java can tell only whether input and output are both a terminal, so the launcher says if standard error is.
        String progress = System.getenv("BOBBIN_PROGRESS");
        if (progress == null ? environment.isTerminal() : Boolean.parseBoolean(progress)) {
            environment.showingProgressOn(System.err);
        }
        System.exit(Commands.execute(environment, arguments));
    }

    /**
     * JDK 24 and later warn once of Agrona's use of Unsafe. No manifest can carry the option that allows it, so this
     * marks the warning as given. Only a program that owns its JVM may do so, which is why the library does not.
     */
    private static void skipUnsafeWarning() {
        if (Runtime.version().feature() < 24) {
            return;
        }
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException anotherJdk) {
            // The warning is printed, and nothing else changes.
        }
    }
}
