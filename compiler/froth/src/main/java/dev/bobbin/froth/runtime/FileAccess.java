package dev.bobbin.froth.runtime;

import dev.bobbin.backend.Source;
import dev.bobbin.froth.syntax.Parser;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Printer;
import dev.bobbin.froth.value.Scratch;
import dev.bobbin.vm.AtomicFile;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code import} and {@code fwrite}, which work only once the host has granted files. */
public final class FileAccess {
    private static final int LONGEST_PATH = 1 << 12;
    /** What is written is held as a builder, a string and bytes. */
    private static final int BYTES_PER_CHARACTER = 4;

    private final Engine engine;

    /** The folders of the files being loaded, innermost first. */
    private final Deque<String> folders = new ArrayDeque<>();

    /** What imports are read in; null while files are withheld. */
    @Nullable
    Charset charset;

    /** Where relative names start. */
    Path workingFolder = Path.of("");

    FileAccess(Engine engine) {
        this.engine = engine;
    }

    /** The folder that a file's imports start from. */
    public static String folderOf(String file) {
        return Objects.requireNonNullElse(new File(file).getParent(), ".");
    }

    /** Why a file could not be opened, in the words of the system. */
    private static String reasonOf(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        } else if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        }
        return failure instanceof FileSystemException e && e.getReason() != null
                ? e.getReason()
                : String.valueOf(failure.getMessage());
    }

    void startIn(String folder) {
        folders.clear();
        folders.push(folder);
    }

    /** The terms of a file, which is the one being loaded until {@link #endImport}. */
    Term beginImport(Object name, Meter meter) {
        String given = pathIn(name, "import", meter);
        String path = new File(given).isAbsolute() ? given : new File(folders.element(), given).getPath();
        Charset granted = granted("import", path);
        try {
            Path file = workingFolder.resolve(path);
            meter.charge(Files.size(file), Files.size(file) * Term.BYTES / 2);
            Term terms = Parser.parse(Source.read(path, file, granted), engine.symbols);
            folders.push(folderOf(path));
            return terms;
        } catch (IOException | InvalidPathException e) {
            throw failure("import", path, "can't open input file: " + reasonOf(e));
        } catch (CompileException e) {
            Position at = e.position();
            throw failure(
                    "import",
                    path,
                    (at == null || at.line() == 0 ? "" : at.line() + ":" + at.column() + ": ") + e.reason());
        }
    }

    void endImport() {
        folders.pop();
    }

    void write(Object value, Object name, Meter meter) {
        String path = pathIn(name, "fwrite", meter);
        granted("fwrite", path);
        StringBuilder text = new StringBuilder();
        Scratch scratch = new Scratch(meter);
        Printer.print(value, true, engine.routines, meter, part -> {
            scratch.charge(part.length(), (long) BYTES_PER_CHARACTER * part.length());
            text.append(part);
        });
        try {
            AtomicFile.write(
                    workingFolder.resolve(path),
                    out -> out.write(text.append('\n').toString().getBytes(StandardCharsets.UTF_8)));
        } catch (IOException | InvalidPathException e) {
            throw failure("fwrite", path, "can't open output file: " + reasonOf(e));
        }
    }

    private Charset granted(String operator, String path) {
        if (charset == null) {
            throw failure(operator, path, "files are not available in a sandbox");
        }
        return charset;
    }

    private String pathIn(Object name, String operator, Meter meter) {
        StringBuilder path = new StringBuilder();
        Printer.print(name, false, engine.routines, meter, part -> {
            if (path.append(part).length() > LONGEST_PATH) {
                throw failure(operator, path.substring(0, Byte.MAX_VALUE) + "...", "File name too long");
            }
        });
        return path.toString();
    }

    private static RunException failure(String operator, String path, String reason) {
        return new RunException(ErrorCode.HOST_FAILED, operator + ": " + path + ": " + reason);
    }
}
