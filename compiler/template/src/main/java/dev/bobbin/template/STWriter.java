package dev.bobbin.template;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Where templates write. Each {@code write} method gives the count of characters that came out. It serves one render at
 * a time.
 */
public interface STWriter {
    /** The line width at which nothing wraps. */
    int NO_WRAP = -1;

    /** Adds to what each line starts with. */
    void pushIndentation(String indent);

    /** Takes back the last indentation, and gives it. */
    @Nullable
    String popIndentation();

    /** Has later lines start at the present column. */
    void pushAnchorPoint();

    /** Takes back the last anchor. */
    void popAnchorPoint();

    /** Sets the column at which values with the {@code wrap} option wrap. */
    void setLineWidth(int lineWidth);

    /** Writes a text. */
    int write(String text) throws IOException;

    /** {@link #writeWrap}, and then {@link #write(String)}. */
    int write(String text, @Nullable String wrap) throws IOException;

    /** Writes {@code wrap} if the line is full. */
    int writeWrap(@Nullable String wrap) throws IOException;

    /** Writes a separator. */
    int writeSeparator(String separator) throws IOException;

    /** How many characters have come out. */
    int index();
}
