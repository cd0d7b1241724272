package dev.bobbin.template;

import dev.bobbin.template.misc.Misc;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The group that a {@code .stg} file defines. */
public class STGroupFile extends STGroup {
    /** The name that it was given, or null if it was given a URL. */
    public @Nullable String fileName;

    /** Where the file is. */
    public URL url;

    /** What positions call the file. */
    String sourceName;

    /** A group from the file system, or else from the class path. */
    public STGroupFile(String fileName) {
        this(fileName, '<', '>');
    }

    /** A group with its own delimiters. */
    public STGroupFile(String fileName, char delimiterStartChar, char delimiterStopChar) {
        this(fileName, StandardCharsets.UTF_8.name(), delimiterStartChar, delimiterStopChar);
    }

    /** A group in a charset. */
    public STGroupFile(String fileName, String encoding) {
        this(fileName, encoding, '<', '>');
    }

    /**
     * A group in a charset, with its own delimiters.
     *
     * @throws IllegalArgumentException if the name does not end in {@code .stg}, or there is no such file
     */
    @SuppressWarnings("this-escape")
    public STGroupFile(String fileName, String encoding, char delimiterStartChar, char delimiterStopChar) {
        super(delimiterStartChar, delimiterStopChar);
        if (!fileName.endsWith(GROUP_FILE_EXTENSION)) {
            throw new IllegalArgumentException("Group file names must end in .stg: " + fileName);
        }
        URL found = Places.find(fileName, false, this);
        if (found == null) {
            throw new IllegalArgumentException("No such group file: " + fileName);
        }
        this.url = found;
        this.fileName = fileName;
        this.sourceName = fileName;
        this.encoding = encoding;
    }

    /** A group at a URL. */
    public STGroupFile(URL url) {
        this(url, StandardCharsets.UTF_8.name(), '<', '>');
    }

    /** A group at a URL, in a charset and with its own delimiters. */
    public STGroupFile(URL url, String encoding, char delimiterStartChar, char delimiterStopChar) {
        super(delimiterStartChar, delimiterStopChar);
        if (url == null) {
            throw new IllegalArgumentException("URL to group file cannot be null");
        }
        this.url = url;
        this.sourceName = Places.lastPart(url);
        this.encoding = encoding;
    }

    @Override
    public void load() {
        catalog.loadOnce(() -> Importer.loadGroupFile(this, "/", url.toString(), sourceName));
    }

    @Override
    public boolean isDefined(String name) {
        load();
        return super.isDefined(name);
    }

    @Override
    public String getName() {
        return Misc.getFileNameNoSuffix(sourceName);
    }

    @Override
    public String getFileName() {
        return fileName != null ? fileName : url.getFile();
    }

    @Override
    public URL getRootDirURL() {
        return Places.parent(url);
    }
}
