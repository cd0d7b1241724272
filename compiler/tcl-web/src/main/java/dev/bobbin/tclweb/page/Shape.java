package dev.bobbin.tclweb.page;

/**
 * Something on a canvas. All its numbers are finite, and in pixels. Immutable.
 *
 * @param x1 with {@code y1}, a corner of its box, or the start of a line
 * @param x2 with {@code y2}, the opposite corner, or the end of a line
 * @param fill the CSS colour of its inside, or empty for none, as it is for every line
 * @param stroke the CSS colour of a line or an outline, or empty for none
 * @param width that of the line or the outline
 */
public record Shape(Kind kind, double x1, double y1, double x2, double y2, String fill, String stroke, double width) {
    /** What is drawn. Except in a line, {@code x1 <= x2} and {@code y1 <= y2}. */
    public enum Kind {
        /** The ellipse that fits the box; in a square, a circle. */
        OVAL,
        RECTANGLE,
        LINE
    }
}
