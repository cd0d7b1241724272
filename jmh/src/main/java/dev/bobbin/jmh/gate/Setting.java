package dev.bobbin.jmh.gate;

/** What the JVM has run before Bobbin is measured in it. A peer always has a JVM to itself. */
enum Setting {
    /** The benchmark's own tasks. */
    PLAIN(""),
    /** Every language, and then those tasks. */
    MIXED("Mixed.");

    private final String prefix;

    Setting(String prefix) {
        this.prefix = prefix;
    }

    /** What the names of its rows start with. */
    String prefix() {
        return prefix;
    }

    <T extends Task> boolean covers(Contest<T> contest, T task) {
        return this == PLAIN || contest.isMixed(task);
    }
}
