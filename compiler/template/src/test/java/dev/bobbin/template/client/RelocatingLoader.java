package dev.bobbin.template.client;

import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Loads ANTLR as if its imports of StringTemplate had been changed to ours. It refuses every class of ST4's. */
final class RelocatingLoader extends ClassLoader {
    private static final String THEIRS = "org/stringtemplate/v4/";
    private static final String OURS = "dev/bobbin/template/";

    RelocatingLoader() {
        super(RelocatingLoader.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("org.stringtemplate.")) {
            throw new ClassNotFoundException(name);
        } else if (!name.startsWith("org.antlr.")) {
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
