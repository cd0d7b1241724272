package dev.bobbin.template.oracle;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One thing to render. The {@code .cases} files hold one a line, as {@code KIND[,option...] TEXT}, with {@code ⏎},
 * {@code ␍} and {@code ⇥} for LF, CR and tab.
 *
 * <ul>
 *   <li>{@code t BODY}: a template that sees all of {@link Samples} and may call those of {@code helpers.stg}
 *   <li>{@code g TEXT}: a group file, of which {@code main} gets the samples that it declares
 *   <li>{@code d FILE TEXT}, {@code r FILE TEXT}: a folder or raw folder, likewise
 *   <li>{@code + FILE TEXT}: one more file for the case above
 *   <li>{@code = OUTPUT}, {@code ! KINDS}: what Bobbin gives for the case above, where it departs from ST4
 * </ul>
 *
 * <p>The option {@code named} is for a body with regions, which ST4 cannot compile unless it has a name.
 *
 * @param files the text of each file; for a template, its body under {@link #MAIN}
 */
public record Case(String title, char kind, Map<String, String> options, Map<String, String> files) {
    /** The file that a template or group case starts from. */
    public static final String MAIN = "main.stg";

    /** The cases of a table in the {@code cases} folder. */
    public static List<Case> read(String table) {
        List<Case> cases = new ArrayList<>();
        List<String> lines = resource(table).lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] parts = cut(line.replace('⏎', '\n').replace('␍', '\r').replace('⇥', '\t'), " ");
            char kind = line.charAt(0);
            if (Character.isLetter(kind)) {
                cases.add(new Case(table + ":" + (index + 1) + " " + line, kind, options(parts[0]), new TreeMap<>()));
            }
            Case last = cases.get(cases.size() - 1);
            switch (kind) {
                case 't', 'g' -> last.files.put(MAIN, parts[1]);
                case 'd', 'r', '+' -> last.files.put(cut(parts[1], " ")[0], cut(parts[1], " ")[1]);
                case '=' -> last.options.put("output", parts[1]);
                case '!' -> last.options.put("errors", parts[1]);
                default -> throw new IllegalArgumentException(line);
            }
        }
        return cases;
    }

    /** The text of a file in the {@code cases} folder. */
    public static String resource(String name) {
        try (InputStream in = Case.class.getResourceAsStream("/dev/bobbin/template/cases/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes the files of a group or folder case. */
    public void writeTo(Path folder) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
    }

    public boolean has(String option) {
        return options.containsKey(option);
    }

    public String option(String name, String otherwise) {
        return options.getOrDefault(name, otherwise);
    }

    private static Map<String, String> options(String head) {
        Map<String, String> options = new TreeMap<>();
        Arrays.stream(head.split(",")).skip(1).map(o -> cut(o, "=")).forEach(o -> options.put(o[0], o[1]));
        return options;
    }

    private static String[] cut(String text, String at) {
        String[] parts = text.split(at, 2);
        return new String[] {parts[0], parts.length > 1 ? parts[1] : ""};
    }
}
