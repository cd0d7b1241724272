package dev.bobbin.template.oracle;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Loads the classes of the {@code client} package, which are written for ST4, a second time with nothing changed but
 * the package that they import. So one piece of code drives both libraries.
 */
public final class ChangedImports extends ClassLoader {
    private static final String CLIENT = "dev.bobbin.template.client.";
    private static final ChangedImports LOADER = new ChangedImports();
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    /** The size of a constant pool entry, by its tag (JVMS 4.4). */
    private static final int[] SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private ChangedImports() {
        super(ChangedImports.class.getClassLoader());
    }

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

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(CLIENT)) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = rewrite(new DataInputStream(file));
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException failure) {
            throw new ClassNotFoundException(name, failure);
        }
    }

    private static byte[] rewrite(DataInputStream in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeLong(in.readLong());
        int count = in.readUnsignedShort();
        out.writeShort(count);
        for (int index = 1; index < count; index++) {
            int tag = in.readUnsignedByte();
            out.writeByte(tag);
            if (tag == UTF8) {
                out.writeUTF(renamed(in.readUTF()));
            } else {
                out.write(in.readNBytes(SIZES[tag]));
                index += tag == LONG || tag == DOUBLE ? 1 : 0;
            }
        }
        in.transferTo(out);
        return bytes.toByteArray();
    }
}
