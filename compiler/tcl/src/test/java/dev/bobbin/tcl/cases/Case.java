package dev.bobbin.tcl.cases;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A script and its expected outcome, from a file in the form that {@code record.tcl} describes. */
public record Case(String place, Set<String> marks, String script, String outcome) {
    static final Path RESOURCES = Path.of(System.getProperty("bobbin.root", "."), "compiler/tcl/src/test/resources");

    private static final Set<String> MARKS = Set.of("@code", "@top", "@files", "@manual", "@tcl9");
    private static final Pattern FORM = Pattern.compile("((?:@\\w+ )*+)(.*?) ==> (.*)", Pattern.DOTALL);

    /** The files of cases: all, or those that a glob in the property {@code cases} names. */
    static List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        String glob = System.getProperty("cases", "*") + ".cases";
        try (DirectoryStream<Path> found = Files.newDirectoryStream(RESOURCES.resolve("cases"), glob)) {
            found.forEach(files::add);
        }
        Collections.sort(files);
        return files;
    }

    static List<Case> read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<Case> cases = new ArrayList<>();
        String shared = "";
        int at = 0;
        while (at < lines.size()) {
            String first = lines.get(at++);
            if (first.startsWith("@@")) {
                shared = first.substring(2);
            } else if (!first.isEmpty() && !first.startsWith("#")) {
                int line = at;
                while (at < lines.size()
                        && (lines.get(at).startsWith(" ") || lines.get(at).startsWith("}"))) {
                    at++;
                }
                cases.add(
                        parse(file.getFileName() + ":" + line, shared, String.join("\n", lines.subList(line - 1, at))));
            }
        }
        return cases;
    }

    private static Case parse(String place, String sharedMarks, String text) {
        Matcher parts = FORM.matcher(text);
        assertTrue(parts.matches(), place + " has no outcome: run record.tcl");
        Set<String> marks = new HashSet<>(List.of((sharedMarks + " " + parts.group(1)).split(" ", -1)));
        marks.remove("");
        assertTrue(MARKS.containsAll(marks), place + " has an unknown mark among " + marks);
        return new Case(place, marks, parts.group(2), parts.group(3));
    }
}
