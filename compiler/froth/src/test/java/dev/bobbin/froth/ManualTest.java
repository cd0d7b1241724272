package dev.bobbin.froth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.Limits;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the examples of the manual and of the examples folder as they stand there. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("bobbin.root"));

    private static List<MatchResult> find(String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Source.read(ROOT.resolve("docs/froth.md")).text())
                .results()
                .toList();
    }

    @Test
    void programsLeaveWhatItSays() throws IOException {
        List<MatchResult> examples = new ArrayList<>(find("(?m)^\\|[^|\n]+\\|[^|\n]+\\| `([^`]+)` \\| `([^`]+)` \\|$"));
        examples.addAll(find("(?s)```froth\n(.*?); leaves (.*?)\n```"));
        assertTrue(examples.size() > 30);
        for (MatchResult example : examples) {
            assertEquals(
                    example.group(2),
                    Tier.agreed("{ " + example.group(1) + " } !").stack(),
                    example.group(1));
        }
    }

    @Test
    void javaGivesWhatItsCommentsSay(@TempDir Path folder) throws Exception {
        String block = find("(?s)```java\n(.*?)```").get(0).group(1);
        List<MatchResult> claims =
                Pattern.compile("(\\w+) = .*; // (.*)").matcher(block).results().toList();
        String values = claims.stream().map(claim -> claim.group(1)).collect(Collectors.joining(", "));
        Path file = Files.writeString(folder.resolve("Manual.java"), """
                import dev.bobbin.backend.*; import dev.bobbin.froth.*; import dev.bobbin.vm.*; import java.util.*;
                public class Manual { public static Object run() { %s return List.of(%s); } }
                """.formatted(block, values));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", System.getProperty("java.class.path"), file.toString()));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Froth.class.getClassLoader())) {
            Object seen = loader.loadClass("Manual").getMethod("run").invoke(null);
            assertEquals(claims.stream().map(claim -> claim.group(2)).toList().toString(), seen.toString());
        }
    }

    // The counts of queens, primes and twins are well known, and the derivatives are 3x^2 - 2 and 6x.
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            queens     | Q......./....Q.../.......Q/.....Q../..Q...../......Q./.Q....../...Q..../92 solutions/
            primes     | 1229 primes below 10000, the last being 9973/205 pairs of twins/
            derivative | '{ 1 x * x 1 * + }/f(4) = 56, f'(4) = 46, f''(4) = 24/
            """)
    void examplesPrintKnownResults(String name, String lines) throws IOException {
        String program = Files.readString(ROOT.resolve("examples/froth/" + name + ".froth"));
        for (Tier tier : Tier.FEW) {
            assertEquals(
                    lines.replace('/', '\n'),
                    tier.run(program, Limits.defaults()).output(),
                    tier::name);
        }
    }
}
