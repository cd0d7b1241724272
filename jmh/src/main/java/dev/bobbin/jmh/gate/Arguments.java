package dev.bobbin.jmh.gate;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The command line of {@code bobbin bench}. */
record Arguments(Pattern pattern, boolean quick, boolean check, boolean help) {
    static final String USAGE = """
            Usage: bobbin bench [REGEX] [--quick] [--check]
            Times Bobbin beside its peers with JMH, and compares the ratios with their floors.

              REGEX        run only the benchmarks in whose names it is found
              --quick      measure briefly and in one JVM, so that times are rough and floors are not judged
              --check      exit with 1 if a floor is missed, or a result, an allocation or a count is wrong;
                           with --quick, the peers are run for their results but not timed
              -h, --help   show this text
            """;

    /** Throws {@link IllegalArgumentException}, with a message for the user, if the words make no sense. */
    static Arguments parse(String... words) {
        String regex = null;
        boolean quick = false;
        boolean check = false;
        boolean help = false;
        for (String word : words) {
            switch (word) {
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
            return new Arguments(Pattern.compile(regex == null ? "" : regex), quick, check, help);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("'" + regex + "' is no regular expression: " + e.getDescription(), e);
        }
    }

    boolean selects(String name) {
        return pattern.matcher(name).find();
    }

    boolean timesPeers() {
        return !(quick && check);
    }
}
