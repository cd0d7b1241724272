package dev.bobbin.template.oracle;

/**
 * Loads the classes of the {@code client} package, which are written for ST4, a second time with nothing changed but
 * the package that they import. So one piece of code drives both libraries.
 */
public final class ChangedImports {
    private static final ClassLoader LOADER = new RelocatingLoader("dev.bobbin.template.client.");

    private ChangedImports() {}

    /** The twin of {@code client} that calls Bobbin. */
    public static Class<?> twin(Class<?> client) throws ClassNotFoundException {
        return LOADER.loadClass(client.getName());
    }

    /** A new instance of the twin of {@code client}, seen through an interface that both share. */
    public static <T> T instance(Class<? extends T> client, Class<T> shared) {
        try {
            return shared.cast(twin(client).getConstructor().newInstance());
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** {@code text} with ST4's package changed to Bobbin's. */
    public static String renamed(String text) {
        return text.replace("org.stringtemplate.v4", "dev.bobbin.template")
                .replace("org/stringtemplate/v4", "dev/bobbin/template");
    }
}
