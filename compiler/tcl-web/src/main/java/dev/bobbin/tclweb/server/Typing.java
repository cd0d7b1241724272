package dev.bobbin.tclweb.server;

/**
 * Keeps a keystroke that crossed with a script's change to the same text. If a handler clears a field as its user types
 * on, the field is to hold what was typed since: not nothing, and not the old text as well.
 */
final class Typing {
    private Typing() {}

    /** Characters {@code start} to {@code end} of a text gave way to {@code length} others. */
    private record Edit(int start, int end, int length) {
        /** Where a place in the old text is in the new. */
        int follow(int place) {
            if (place >= end) {
                return place + length - (end - start);
            }
            // A change of case keeps every place.
            return place <= start || length == end - start ? place : start + length;
        }
    }

    /** Makes the edit that led from {@code before} to {@code after} in {@code present}. */
    static String merge(String before, String after, String present) {
        if (before.equals(present)) {
            return after;
        }
        // Where it is not plain what changed, the user was at the end, and the script took what came earlier.
        int start = commonStart(before, after, Integer.MAX_VALUE);
        Edit typed = edit(before, after, start, commonEnd(before, after, shorter(before, after) - start));
        int end = commonEnd(before, present, Integer.MAX_VALUE);
        Edit scripted = edit(before, present, commonStart(before, present, shorter(before, present) - end), end);
        // What the script added just after the characters that the user took out is not one of them.
        boolean endsBefore = typed.start() < typed.end() && typed.end() <= scripted.start();
        return present.substring(0, whole(present, scripted.follow(typed.start())))
                + after.substring(typed.start(), typed.start() + typed.length())
                + present.substring(whole(present, endsBefore ? typed.end() : scripted.follow(typed.end())));
    }

    private static Edit edit(String from, String to, int sameAtStart, int sameAtEnd) {
        return new Edit(sameAtStart, from.length() - sameAtEnd, to.length() - sameAtEnd - sameAtStart);
    }

    private static int commonStart(String a, String b, int most) {
        int limit = Math.min(most, shorter(a, b));
        int count = 0;
        while (count < limit && a.charAt(count) == b.charAt(count)) {
            count++;
        }
        return whole(a, count);
    }

    private static int commonEnd(String a, String b, int most) {
        int limit = Math.min(most, shorter(a, b));
        int count = 0;
        while (count < limit && a.charAt(a.length() - 1 - count) == b.charAt(b.length() - 1 - count)) {
            count++;
        }
        return count > 0 && splitsPair(a, a.length() - count) ? count - 1 : count;
    }

    private static int shorter(String a, String b) {
        return Math.min(a.length(), b.length());
    }

    private static int whole(String text, int place) {
        return splitsPair(text, place) ? place - 1 : place;
    }

    private static boolean splitsPair(String text, int place) {
        return place > 0
                && place < text.length()
                && Character.isSurrogatePair(text.charAt(place - 1), text.charAt(place));
    }
}
