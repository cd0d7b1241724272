package dev.bobbin.template;

import dev.bobbin.backend.Source;
import java.util.Objects;

/** The group that a text defines. It cannot import. */
public class STGroupString extends STGroup {
    /** What errors call the text. */
    public String sourceName;

    /** The text. */
    public String text;

    /** A group from a text. */
    public STGroupString(String text) {
        this("<string>", text);
    }

    /** A group from a text with a name. */
    public STGroupString(String sourceName, String text) {
        this(sourceName, text, '<', '>');
    }

    /** A group with its own delimiters. */
    public STGroupString(String sourceName, String text, char delimiterStartChar, char delimiterStopChar) {
        super(delimiterStartChar, delimiterStopChar);
        this.sourceName = sourceName;
        this.text = text;
    }

    @Override
    public void load() {
        catalog.loadOnce(() ->
                Importer.loadGroup(this, "/", Source.of(Objects.toString(sourceName, Reporter.NO_FILE), text)));
    }

    @Override
    public String getFileName() {
        return "<string>";
    }
}
