package dev.bobbin.stress.harness;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a scenario's JVM tells the suite, kept in files so that it outlives a crash. */
final class Journal {
    private final Path rows;
    private final Path failure;
    private final Path finished;
    private final Path caseNumber;
    private final Path caseName;

    /** One line of the report. */
    record Row(String check, String figures) {}

    Journal(Path folder) {
        rows = folder.resolve("rows");
        failure = folder.resolve("failure");
        finished = folder.resolve("finished");
        caseNumber = folder.resolve("case-number");
        caseName = folder.resolve("case-name");
    }

    void add(Row row) throws IOException {
        Files.writeString(
                rows, row.check() + "\t" + row.figures() + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    List<Row> rows() throws IOException {
        return !Files.exists(rows)
                ? List.of()
                : Files.readAllLines(rows).stream()
                        .map(line -> line.split("\t", 2))
                        .map(cells -> new Row(cells[0], cells[1]))
                        .toList();
    }

    void fail(String text) throws IOException {
        // Unlike writeString, getBytes accepts the lone surrogates that a failing input may hold.
        Files.write(failure, text.getBytes(StandardCharsets.UTF_8));
    }

    @Nullable
    String failure() throws IOException {
        return Files.exists(failure) ? Files.readString(failure) : null;
    }

    void finish() throws IOException {
        Files.createFile(finished);
    }

    boolean isFinished() {
        return Files.exists(finished);
    }

    /** Room for the number of the case under way, or -1. It is mapped, so a write is cheap and is never lost. */
    ByteBuffer caseCounter() throws IOException {
        try (FileChannel file = FileChannel.open(
                caseNumber, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            return file.map(FileChannel.MapMode.READ_WRITE, 0, Long.BYTES).putLong(0, -1);
        }
    }

    void nameCase(String name) throws IOException {
        Files.writeString(caseName, name);
    }

    /** What {@code --case} takes to replay the case that was under way, or null if none was. */
    @Nullable
    String currentCase() throws IOException {
        if (Files.exists(caseName)) {
            return Files.readString(caseName);
        }
        long number = Files.exists(caseNumber)
                ? ByteBuffer.wrap(Files.readAllBytes(caseNumber)).getLong()
                : -1;
        return number < 0 ? null : Long.toString(number);
    }
}
