package dev.bobbin.cli.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SurfaceTest {
    private static final Path ROOT = Path.of(System.getProperty("bobbin.root"));
    private static final Path LISTING = ROOT.resolve("config/api.txt");
    private static final Pattern FULL_NAME = Pattern.compile("(?:[a-z]\\w*\\.)+(?=[A-Z])([\\w$]+)");

    @Test
    void isWhatTheListingSays() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Class<?> type : Surface.types(ROOT)) {
            for (String line : Surface.linesOf(type)) {
                lines.add(FULL_NAME.matcher(line).replaceAll(name -> shortened(name, line, type)));
            }
        }
        if (Boolean.getBoolean("api.update")) {
            Files.writeString(LISTING, String.join("\n", lines) + "\n");
        }
        assertEquals(
                List.of(),
                differences(owned(Files.readAllLines(LISTING)), owned(lines)),
                "if these changes to the API are meant, run this test with -Dapi.update=true");
    }

    /** Only a type's own declaration has its package. */
    private static String shortened(MatchResult name, String line, Class<?> type) {
        boolean isDeclared = !line.startsWith(" ") && name.group().equals(type.getName());
        return (isDeclared ? name.group() : name.group(1)).replace('$', '.');
    }

    /** Each line with the declaration that it stands under. */
    private static List<String> owned(List<String> lines) {
        List<String> owned = new ArrayList<>();
        String owner = "";
        for (String line : lines) {
            owner = line.startsWith(" ") ? owner : line;
            owned.add(line.startsWith(" ") ? owner + " { " + line.strip() + " }" : line);
        }
        return owned;
    }

    private static List<String> differences(List<String> listed, List<String> found) {
        List<String> differences = new ArrayList<>();
        listed.stream().filter(line -> !found.contains(line)).forEach(line -> differences.add("\ngone: " + line));
        found.stream().filter(line -> !listed.contains(line)).forEach(line -> differences.add("\nnew: " + line));
        return differences;
    }

    @Test
    void namesOnlyExportedTypesAndThoseOfTheJdk() throws Exception {
        List<Class<?>> types = Surface.types(ROOT);
        assertTrue(types.size() > 100, "the modules were not found");
        Set<String> exported = types.stream().map(Class::getName).collect(Collectors.toSet());
        List<String> leaks = new ArrayList<>();
        for (Class<?> type : types) {
            for (String line : Surface.linesOf(type)) {
                FULL_NAME
                        .matcher(line)
                        .results()
                        .map(MatchResult::group)
                        .filter(name -> !exported.contains(name) && !name.startsWith("java."))
                        .forEach(name -> leaks.add(name + " in " + type.getSimpleName()));
            }
        }
        // A stream may lie in one of Agrona's buffers.
        assertEquals(List.of("org.agrona.DirectBuffer in Vm"), leaks);
    }
}
