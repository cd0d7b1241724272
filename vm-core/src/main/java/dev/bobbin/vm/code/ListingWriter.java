package dev.bobbin.vm.code;

import dev.bobbin.vm.dialect.Dialect;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Lays out the lines of a listing, and hands each to the output whole. */
final class ListingWriter {
    private static final int COMMENT_COLUMN = 32;

    private final Appendable out;
    private final StringBuilder line = new StringBuilder();

    ListingWriter(Appendable out) {
        this.out = out;
    }

    void header(String sourceName, String language, int version, Dialect dialect, boolean doubleInputs)
            throws IOException {
        begin(";").add(Literals.name(sourceName)).end();
        begin(".language").add(Literals.name(language));
        if (version != 0) {
            add(Integer.toString(version));
        }
        end();
        if (!dialect.equals(Dialect.CORE)) {
            begin(".dialect").add(Literals.name(dialect.name())).end();
        }
        if (doubleInputs) {
            begin(".inputs double").end();
        }
    }

    void function(String name, List<String> parameters, Encoding encoding) throws IOException {
        end();
        begin(".function").add(Literals.name(name));
        parameters.forEach(parameter -> add(Literals.name(parameter)));
        end();
        begin(".encoding").add(encoding.name().toLowerCase(Locale.ROOT)).end();
    }

    ListingWriter begin(String text) {
        line.append(text);
        return this;
    }

    ListingWriter instruction(String mnemonic) {
        return begin("  ").begin(mnemonic);
    }

    ListingWriter add(String item) {
        line.append(' ').append(item);
        return this;
    }

    /** Opens an instruction's comment with its byte offset. */
    ListingWriter offset(long offset) {
        do {
            line.append(' ');
        } while (line.length() < COMMENT_COLUMN);
        line.append("; ").append(offset);
        return this;
    }

    int width() {
        return line.length();
    }

    void end() throws IOException {
        out.append(line.append('\n'));
        line.setLength(0);
    }
}
