package dev.bobbin.cli.io;

import dev.bobbin.backend.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** A program's file, standard input or literal text, which has not been read yet. It can be read once. */
public interface Input {
    /** What errors call standard input. */
    String STDIN = "<stdin>";

    /** What errors call it. */
    String name();

    /** Its bytes, for the caller to close. */
    InputStream open() throws IOException;

    /** Its text. */
    Source source() throws IOException;

    /** The file that the user calls {@code name}, where {@code -} is standard input. */
    static Input named(String name, Charset charset, Environment environment) {
        if (name.equals("-")) {
            return new Piped(environment.in(), charset);
        }
        Path path = environment.resolve(name);
        if (Files.isDirectory(path)) {
            return new Folder(name, path, charset);
        }
        if (Files.notExists(path)) {
            throw Failure.cannot("read", name, "no such file or folder");
        }
        return new File(name, path, charset);
    }

    /** A file. */
    record File(String name, Path path, Charset charset) implements Input {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }

        @Override
        public Source source() throws IOException {
            return Source.read(name, path, charset);
        }
    }

    /** A folder, which only templates can be read from. */
    record Folder(String name, Path path, Charset charset) implements Input {
        @Override
        public InputStream open() {
            throw refusal();
        }

        @Override
        public Source source() {
            throw refusal();
        }

        /** For the caller to throw, if it needs a file. */
        public Failure refusal() {
            return Failure.cannot("read", name, "it is a folder");
        }
    }

    /** Standard input. */
    record Piped(InputStream open, Charset charset) implements Input {
        @Override
        public String name() {
            return STDIN;
        }

        @Override
        public Source source() throws IOException {
            return Source.read(STDIN, open, charset);
        }
    }

    /** Text from the command line. */
    record Text(String name, String text) implements Input {
        @Override
        public InputStream open() {
            throw Failure.usage("this kind of program is not text; give its file to run");
        }

        @Override
        public Source source() {
            return Source.of(name, text);
        }
    }
}
