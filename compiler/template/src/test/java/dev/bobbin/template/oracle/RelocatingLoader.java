package dev.bobbin.template.oracle;

import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Loads a package as if its imports of StringTemplate had been changed to ours. It refuses every class of ST4's. */
public final class RelocatingLoader extends ClassLoader {
    private static final String THEIRS = "org/stringtemplate/v4/";
    private static final String OURS = "dev/bobbin/template/";

    private final String prefix;

    /** One for the classes whose names start with {@code prefix}. */
    public RelocatingLoader(String prefix) {
        super(RelocatingLoader.class.getClassLoader());
        this.prefix = prefix;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("org.stringtemplate.")) {
            throw new ClassNotFoundException(name);
        } else if (!name.startsWith(prefix)) {
            return super.loadClass(name, resolve);
        }
        Class<?> known = findLoadedClass(name);
        return known != null ? known : findClass(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            ClassWriter relocated = new ClassWriter(0);
            new ClassReader(in).accept(new ClassRemapper(relocated, new Relocation()), 0);
            byte[] bytes = relocated.toByteArray();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static final class Relocation extends Remapper {
        Relocation() {
            super(Opcodes.ASM9);
        }

        @Override
        public String map(String name) {
            return name.startsWith(THEIRS) ? OURS + name.substring(THEIRS.length()) : name;
        }
    }
}
