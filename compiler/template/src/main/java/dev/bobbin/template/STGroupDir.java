package dev.bobbin.template;

import dev.bobbin.backend.Source;
import dev.bobbin.template.codegen.Names;
import dev.bobbin.template.compiler.CompiledST;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The templates in a folder, each read when first asked for: {@code g/t} from {@code g.stg} or else {@code g/t.st}. */
public class STGroupDir extends STGroup {
    /** The name that it was given, or the last part of its URL. */
    public String groupDirName;

    /** Where the folder is. */
    public URL root;

    /** What positions call the folder, or null if they name its files alone. */
    @Nullable
    String sourceName;

    /** A folder of the file system, or else of the class path. */
    public STGroupDir(String dirName) {
        this(dirName, '<', '>');
    }

    /** A folder with its own delimiters. */
    public STGroupDir(String dirName, char delimiterStartChar, char delimiterStopChar) {
        this(dirName, StandardCharsets.UTF_8.name(), delimiterStartChar, delimiterStopChar);
    }

    /** A folder in a charset. */
    public STGroupDir(String dirName, String encoding) {
        this(dirName, encoding, '<', '>');
    }

    /**
     * A folder in a charset, with its own delimiters.
     *
     * @throws IllegalArgumentException if there is no such folder
     */
    @SuppressWarnings("this-escape")
    public STGroupDir(String dirName, String encoding, char delimiterStartChar, char delimiterStopChar) {
        super(delimiterStartChar, delimiterStopChar);
        URL found = Places.find(dirName, true, this);
        if (found == null) {
            throw new IllegalArgumentException("No such directory: " + dirName);
        }
        this.root = Places.bare(found);
        this.groupDirName = dirName;
        this.sourceName = dirName;
        this.encoding = encoding;
    }

    /** A folder at a URL. */
    public STGroupDir(URL root) {
        this(root, StandardCharsets.UTF_8.name(), '<', '>');
    }

    /** A folder at a URL, in a charset and with its own delimiters. */
    public STGroupDir(URL root, String encoding, char delimiterStartChar, char delimiterStopChar) {
        super(delimiterStartChar, delimiterStopChar);
        this.root = Places.bare(root);
        this.groupDirName = Places.lastPart(root);
        this.sourceName = groupDirName;
        this.encoding = encoding;
    }

    @Override
    protected @Nullable CompiledST load(String name) {
        // A name may come from data, and must not lead out of the folder.
        if (name.contains("\\") || name.contains("//") || name.contains("/./") || name.contains("/../")) {
            return null;
        }
        String prefix = Names.folderOf(name);
        if (prefix.equals("/") || !read(prefix.substring(1, prefix.length() - 1) + GROUP_FILE_EXTENSION)) {
            read(Names.full(name).substring(1) + TEMPLATE_FILE_EXTENSION);
        }
        return rawGetTemplate(name);
    }

    /** Reads a file of the folder unless it has been read, and says whether it exists. */
    private boolean read(String path) {
        URL url = Places.within(root, path);
        if (!Places.exists(url)) {
            return false;
        }
        String stem = "/" + path.substring(0, path.lastIndexOf('.'));
        catalog.readOnce(path, () -> {
            Source source = Places.read(this, url, new File(sourceName, path).getPath());
            if (source != null && path.endsWith(GROUP_FILE_EXTENSION)) {
                Importer.loadGroup(this, stem + "/", source);
            } else if (source != null) {
                defineFrom(stem, source);
            }
        });
        return true;
    }

    /** Defines a template, by its full name, from its own file. */
    void defineFrom(String name, Source source) {
        String prefix = Names.folderOf(name);
        Importer.loadTemplateFile(this, prefix, name.substring(prefix.length()), source);
    }

    @Override
    void loadEverything() {
        try {
            for (String path : Places.list(root)) {
                if (path.endsWith(GROUP_FILE_EXTENSION)) {
                    read(path);
                } else if (path.endsWith(TEMPLATE_FILE_EXTENSION)) {
                    load("/" + path.substring(0, path.lastIndexOf('.')));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list " + sourceName, e);
        }
    }

    @Override
    public String getName() {
        return groupDirName;
    }

    @Override
    public String getFileName() {
        return root.getFile();
    }

    @Override
    public URL getRootDirURL() {
        return root;
    }
}
