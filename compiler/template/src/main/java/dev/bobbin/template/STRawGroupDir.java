package dev.bobbin.template;

import dev.bobbin.backend.Source;
import dev.bobbin.template.codegen.Names;
import dev.bobbin.template.syntax.Passage;
import java.net.URL;

/** A folder in which each {@code .st} file is all body, and its template takes any attribute. */
public class STRawGroupDir extends STGroupDir {
    /** A folder of the file system, or else of the class path. */
    public STRawGroupDir(String dirName) {
        super(dirName);
    }

    /** A folder with its own delimiters. */
    public STRawGroupDir(String dirName, char delimiterStartChar, char delimiterStopChar) {
        super(dirName, delimiterStartChar, delimiterStopChar);
    }

    /** A folder in a charset. */
    public STRawGroupDir(String dirName, String encoding) {
        super(dirName, encoding);
    }

    /** A folder in a charset, with its own delimiters. */
    public STRawGroupDir(String dirName, String encoding, char delimiterStartChar, char delimiterStopChar) {
        super(dirName, encoding, delimiterStartChar, delimiterStopChar);
    }

    /** A folder at a URL, in a charset and with its own delimiters. */
    public STRawGroupDir(URL root, String encoding, char delimiterStartChar, char delimiterStopChar) {
        super(root, encoding, delimiterStartChar, delimiterStopChar);
    }

    @Override
    void defineFrom(String name, Source source) {
        new Definer(this, Names.folderOf(name)).define(source.position(0), name, null, Passage.whole(source));
    }
}
