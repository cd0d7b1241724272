package dev.bobbin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;

/** Fills a test's folder. */
final class SampleFiles {
    private SampleFiles() {}

    /** Both maps are by file name, and {@code bytes} are in hexadecimal. */
    static void write(Path folder, Map<String, String> texts, Map<String, String> bytes) throws IOException {
        for (Map.Entry<String, String> file : texts.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        for (Map.Entry<String, String> file : bytes.entrySet()) {
            Files.write(folder.resolve(file.getKey()), HexFormat.of().parseHex(file.getValue()));
        }
    }
}
