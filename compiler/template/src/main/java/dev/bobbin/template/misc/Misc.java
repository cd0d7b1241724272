package dev.bobbin.template.misc;

import java.io.File;
import java.util.Iterator;
import java.util.StringJoiner;

/** Small utilities that StringTemplate's users reach for. */
public class Misc {
    /** The platform's line separator. */
    @SuppressWarnings("checkstyle:ConstantName")
    public static final String newline = System.lineSeparator();

    private Misc() {}

    /** The elements as text, with a separator between them. */
    public static String join(Iterator<?> elements, String separator) {
        StringJoiner all = new StringJoiner(separator);
        elements.forEachRemaining(element -> all.add(String.valueOf(element)));
        return all.toString();
    }

    /** A text less {@code count} characters at each end. */
    public static String strip(String text, int count) {
        return text.substring(count, text.length() - count);
    }

    /** The last part of a path. */
    public static String getFileName(String path) {
        return new File(path).getName();
    }

    /** The last part of a path, less its last dot and what follows. */
    public static String getFileNameNoSuffix(String path) {
        String name = getFileName(path);
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
