package dev.bobbin.tcl.io;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;

/** File names as text, by Tcl's rules for Unix. In Tcl 8.6 a name that starts with a tilde is absolute. */
public final class FileNames {
    private FileNames() {}

    /** Whether a name starts with a home folder. */
    public static boolean hasTilde(String name) {
        return name.startsWith("~") && !Ambient.isTcl9();
    }

    /** Whether a name does not depend on the working folder. */
    public static boolean isAbsolute(String name) {
        return name.startsWith("/") || hasTilde(name);
    }

    /** The parts of a name. A later part that would be taken for a home folder gets {@code ./} before it. */
    public static TclList split(String name) {
        Ambient.charge(name.length(), 0);
        ListBuilder parts = new ListBuilder();
        if (name.startsWith("/")) {
            parts.add("/");
        }
        for (int start = 0; start < name.length(); ) {
            int slash = name.indexOf('/', start);
            String part = name.substring(start, slash < 0 ? name.length() : slash);
            if (!part.isEmpty()) {
                parts.add(start > 0 && hasTilde(part) ? "./" + part : part);
            }
            start += part.length() + 1;
        }
        return parts.toList();
    }

    /** Names as one, starting from the last that is absolute. */
    public static String join(Iterable<Value> names) {
        TextBuilder joined = new TextBuilder();
        boolean needsSlash = false;
        for (Value each : names) {
            String name = each.text();
            Ambient.charge(name.length(), 0);
            if (isAbsolute(name)) {
                joined = new TextBuilder().append(name.startsWith("/") ? "/" : "");
                needsSlash = false;
            }
            boolean isGuarded = joined.length() > 0 && name.startsWith("./") && hasTilde(name.substring(2));
            boolean isInPart = false;
            for (int i = isGuarded ? 2 : 0; i < name.length(); i++) {
                char c = name.charAt(i);
                if (c != '/') {
                    joined.append(needsSlash && !isInPart ? "/" : "").append(c);
                    needsSlash = true;
                }
                isInPart = c != '/';
            }
        }
        return joined.toString();
    }

    /** The offset of the last part's last dot, or else the length. */
    public static int startOfExtension(String name) {
        Ambient.charge(name.length() / 8, 2L * name.length());
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? dot : name.length();
    }
}
