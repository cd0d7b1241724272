package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The version of a package: numbers with dots between them, of which one may be an {@code a} or {@code b} instead. */
final class Version implements Comparable<Version> {
    private static final int BYTES_PER_PART = 64;

    final String text;

    /** The letter, if any, and the numbers without their leading zeros, which may be of any length. */
    private final List<String> parts;

    private Version(String text, List<String> parts) {
        this.text = text;
        this.parts = parts;
    }

    /** The version that a text must be. */
    static Version of(String text) {
        Version version = parse(text);
        if (version == null) {
            throw new TclError("expected version number but got \"" + text + '"', "TCL", "VALUE", "VERSION");
        }
        return version;
    }

    /** The version that a text is, or null. */
    static @Nullable Version parse(String text) {
        Ambient.charge(text.length(), (long) BYTES_PER_PART / 2 * text.length());
        List<String> parts = new ArrayList<>(4);
        boolean hasLetter = false;
        for (int at = 0; ; at++) {
            int start = at;
            while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
                at++;
            }
            if (at == start) {
                return null;
            }
            while (start < at - 1 && text.charAt(start) == '0') {
                start++;
            }
            parts.add(text.substring(start, at));
            if (at == text.length()) {
                return new Version(text, parts);
            } else if (!hasLetter && (text.charAt(at) == 'a' || text.charAt(at) == 'b')) {
                hasLetter = true;
                parts.add(text.substring(at, at + 1));
            } else if (text.charAt(at) != '.') {
                return null;
            }
        }
    }

    boolean isStable() {
        return !parts.contains("a") && !parts.contains("b");
    }

    boolean hasMajorOf(Version other) {
        return parts.get(0).equals(other.parts.get(0));
    }

    /** The version before all of its alphas, which is what it means as a bound. */
    Version firstAlpha() {
        List<String> padded = new ArrayList<>(parts);
        padded.add("a");
        return new Version(text, padded);
    }

    long bytes() {
        return 2L * text.length() + (long) BYTES_PER_PART * (parts.size() + 1);
    }

    @Override
    public int compareTo(Version other) {
        Ambient.charge(text.length() + other.text.length(), 0);
        for (int i = 0; i < Math.max(parts.size(), other.parts.size()); i++) {
            String mine = part(i);
            String theirs = other.part(i);
            int order = rank(mine) != rank(theirs) ? rank(mine) - rank(theirs) : mine.compareTo(theirs);
            if (order != 0) {
                return Integer.signum(order);
            }
        }
        return 0;
    }

    private String part(int index) {
        return index < parts.size() ? parts.get(index) : "0";
    }

    /** Letters come before numbers, and shorter numbers before longer ones. */
    private static int rank(String part) {
        return part.charAt(0) > '9' ? 0 : part.length();
    }
}
