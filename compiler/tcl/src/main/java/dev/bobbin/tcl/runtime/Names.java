package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Ambient;
import java.util.ArrayList;
import java.util.List;

/** Takes qualified names apart. Two or more colons separate their parts. */
public final class Names {
    private Names() {}

    /** What follows the last separator. */
    public static String tail(String name) {
        int cut = name.lastIndexOf("::");
        return cut < 0 ? name : name.substring(cut + 2);
    }

    /** What comes before the last separator; empty if that is nothing, or there is none. */
    public static String qualifiers(String name) {
        int cut = Math.max(0, name.lastIndexOf("::"));
        while (cut > 0 && name.charAt(cut - 1) == ':') {
            cut--;
        }
        return name.substring(0, cut);
    }

    /** The names of the namespaces in a path, outermost first. */
    public static List<String> parts(String path) {
        Ambient.charge(path.length(), 0);
        List<String> parts = new ArrayList<>(4);
        for (int at = 0; at < path.length(); ) {
            int cut = path.indexOf("::", at);
            int end = cut < 0 ? path.length() : cut;
            if (end > at) {
                parts.add(path.substring(at, end));
            }
            at = end;
            while (at < path.length() && path.charAt(at) == ':') {
                at++;
            }
        }
        return parts;
    }

    /** The offset of the parenthesis that makes a name that of an array's element, or -1. */
    public static int elementStart(String name) {
        return name.isEmpty() || name.charAt(name.length() - 1) != ')' ? -1 : name.indexOf('(');
    }
}
