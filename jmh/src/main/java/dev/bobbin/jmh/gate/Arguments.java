package dev.bobbin.jmh.gate;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The command line of {@code bobbin bench}. */
record Arguments(Pattern pattern, Path folder, boolean quick, boolean check, boolean help) {
    static final String USAGE = """
            Usage: bobbin bench [REGEX] [--quick] [--check] [--out FOLDER]
            Times Bobbin beside its peers with JMH, and compares the ratios with their floors.

              REGEX        run only the benchmarks in whose names it is found; for one of Mixed, at the start
              --quick      measure briefly and in one JVM, so that times are rough and floors are not judged
              --check      exit with 1 if a floor is missed, or a result, an allocation or a count is wrong;
                           with --quick, the peers are run for their results but not timed
              --out FOLDER where to write results.json, in JMH's format, and the chart ratios.svg;
                           by default target/bench in the checkout
              -h, --help   show this text
            """;

    /** Throws {@link IllegalArgumentException}, with a message for the user, if the words make no sense. */
    static Arguments parse(String... words) {
        String regex = null;
        boolean quick = false;
        boolean check = false;
        boolean help = false;
        Path folder = Path.of(System.getProperty("bobbin.root", ""), "target", "bench");
        for (Iterator<String> rest = List.of(words).iterator(); rest.hasNext(); ) {
            String word = rest.next();
            switch (word) {
                case "--out" -> {
                    if (!rest.hasNext()) {
                        throw new IllegalArgumentException("--out needs a FOLDER");
                    }
                    folder = Path.of(rest.next());
                }
                case "--quick" -> quick = true;
                case "--check" -> check = true;
                case "--help", "-h" -> help = true;
                default -> {
                    if (word.startsWith("-")) {
                        throw new IllegalArgumentException("unknown option '" + word + "'");
                    }
                    if (regex != null) {
                        throw new IllegalArgumentException("give one REGEX, such as '" + regex + "|" + word + "'");
                    }
                    regex = word;
                }
            }
        }
        try {
            return new Arguments(Pattern.compile(regex == null ? "" : regex), folder, quick, check, help);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("'" + regex + "' is no regular expression: " + e.getDescription(), e);
        }
    }

    /** The name of a mixed row holds that of the plain one, but asking for the one should not bring the other. */
    boolean selects(Setting setting, String name) {
        Matcher matcher = pattern.matcher(name);
        return setting == Setting.PLAIN ? matcher.find() : !isAllInOneJvm() && matcher.lookingAt();
    }

    /** Whether one JVM runs every benchmark. It is mixed throughout, so {@code Mixed} would say each row twice. */
    boolean isAllInOneJvm() {
        return quick && pattern.pattern().isEmpty();
    }

    boolean timesPeers() {
        return !(quick && check);
    }
}
