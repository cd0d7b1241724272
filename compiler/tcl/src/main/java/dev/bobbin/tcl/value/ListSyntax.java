package dev.bobbin.tcl.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** Reads and writes the strings of lists. */
public final class ListSyntax {
    private static final int LONGEST_JUNK = 20;

    private ListSyntax() {}

    /** Whether a character separates the elements of a list. */
    public static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    /** The elements of a string, which errors call a {@code kind}. */
    static TclList parse(String text, String kind) {
        Ambient.charge(text.length(), 0);
        ListBuilder items = new ListBuilder();
        for (int at = skipSpace(text, 0); at < text.length(); ) {
            int end = endOfElement(text, at, kind);
            char first = text.charAt(at);
            items.add(
                    first == '{'
                            ? text.substring(at + 1, end - 1)
                            : first == '"'
                                    ? Escapes.substitute(text, at + 1, end - 1)
                                    : Escapes.substitute(text, at, end));
            at = skipSpace(text, end);
        }
        return items.toList();
    }

    /** The offset of the first character from {@code start} on that is no space. */
    public static int skipSpace(String text, int start) {
        int at = start;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The offset after the element that starts at an offset, with its braces or quotes. */
    public static int endOfElement(String text, int start, String kind) {
        char first = text.charAt(start);
        boolean isBare = first != '{' && first != '"';
        int depth = 1;
        int at = isBare ? start : start + 1;
        for (; at < text.length() && depth > 0; at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at = Escapes.end(text, at, text.length()) - 1;
            } else if (isBare && isSpace(c)) {
                break;
            } else if (!isBare) {
                depth += first == '"' ? (c == '"' ? -1 : 0) : c == '{' ? 1 : c == '}' ? -1 : 0;
            }
        }
        String code = kind.equals("list") ? "LIST" : "DICTIONARY";
        if (!isBare && depth > 0) {
            String what = first == '{' ? "brace" : "quote";
            throw new TclError(
                    "unmatched open " + what + " in " + kind, "TCL", "VALUE", code, what.toUpperCase(Locale.ROOT));
        } else if (at < text.length() && !isSpace(text.charAt(at))) {
            int end = at;
            while (end < text.length() && end < at + LONGEST_JUNK && !isSpace(text.charAt(end))) {
                end++;
            }
            String message = kind + " element in " + (first == '{' ? "braces" : "quotes") + " followed by \""
                    + text.substring(at, end) + "\" instead of space";
            throw new TclError(message, "TCL", "VALUE", code, "JUNK");
        }
        return at;
    }

    /** Gives a list its string, after those of the lists within it, without recursion. */
    static String format(TclList root) {
        Deque<TclList> pending = new ArrayDeque<>(2);
        pending.push(root);
        long made = 0;
        while (!pending.isEmpty()) {
            TclList list = pending.element();
            int waiting = pending.size();
            for (int i = 0; list.text == null && i < list.size(); i++) {
                Value item = list.get(i);
                if ((item instanceof TclList || item instanceof TclDict) && item.asList().text == null) {
                    pending.push(item.asList());
                }
            }
            if (pending.size() == waiting && pending.pop().text == null) {
                TextBuilder text = new TextBuilder();
                for (Value item : list) {
                    appendElement(text, item.text());
                }
                list.text = text.toString();
                Ambient.step(made++);
            }
        }
        return requireNonNull(root.text);
    }

    /** A string as the only element of a list. */
    public static String quote(String element) {
        return appendElement(new TextBuilder(), element).toString();
    }

    private static TextBuilder appendElement(TextBuilder list, String element) {
        boolean isFirst = list.length() == 0;
        StringBuilder out = list.reserve(element.length() + 3L).append(isFirst ? "" : " ");
        switch (quotingOf(element, isFirst)) {
            case NONE -> out.append(element);
            case BRACES -> out.append('{').append(element).append('}');
            case ESCAPES -> escape(list.reserve(2L * element.length()), element, true, isFirst);
            case ESCAPES_BUT_BRACES -> escape(list.reserve(2L * element.length()), element, false, isFirst);
        }
        return list;
    }

    private enum Quoting {
        NONE,
        BRACES,
        ESCAPES,
        ESCAPES_BUT_BRACES
    }

    private static Quoting quotingOf(String element, boolean isFirst) {
        if (element.isEmpty()) {
            return Quoting.BRACES;
        }
        char first = element.charAt(0);
        boolean prefersBraces = first == '{' || first == '"' || (first == '#' && isFirst);
        boolean prefersEscapes = false;
        int depth = 0;
        for (int i = 0; i < element.length(); i++) {
            switch (element.charAt(i)) {
                case '{' -> depth++;
                case '}' -> {
                    if (--depth < 0) {
                        return Quoting.ESCAPES;
                    }
                }
                case ']', '"' -> prefersEscapes = true;
                case '[', '$', ';', ' ', '\f', '\n', '\r', '\t', '\u000B' -> prefersBraces = true;
                case '\\' -> {
                    if (i + 1 == element.length() || element.charAt(i + 1) == '\n') {
                        return Quoting.ESCAPES;
                    }
                    i += "{}\\".indexOf(element.charAt(i + 1)) >= 0 ? 1 : 0;
                    prefersBraces = true;
                }
                default -> {}
            }
        }
        if (depth != 0) {
            return Quoting.ESCAPES;
        }
        return prefersBraces ? Quoting.BRACES : prefersEscapes ? Quoting.ESCAPES_BUT_BRACES : Quoting.NONE;
    }

    private static void escape(StringBuilder out, String element, boolean escapesBraces, boolean isFirst) {
        for (int i = 0; i < element.length(); i++) {
            char c = element.charAt(i);
            int control = "\f\n\r\t\u000B".indexOf(c);
            if (control >= 0
                    || "[]$; \\\"".indexOf(c) >= 0
                    || (escapesBraces && (c == '{' || c == '}'))
                    || (c == '#' && i == 0 && isFirst)) {
                out.append('\\');
            }
            out.append(control >= 0 ? "fnrtv".charAt(control) : c);
        }
    }

    private static boolean startsWithHash(TclList list) {
        return list.get(0) instanceof Text first && !first.isEmpty() && first.codePointAt(0) == '#';
    }

    /** What {@code concat} makes of the words from an index on. */
    public static Value concat(Value[] words, int from) {
        boolean areLists = true;
        for (int i = from; i < words.length; i++) {
            // A leading # has quotes that it would lose within a longer list.
            areLists &=
                    words[i].isEmpty() || (words[i] instanceof TclList list && (i == from || !startsWithHash(list)));
        }
        if (areLists) {
            ListBuilder all = new ListBuilder();
            for (int i = from; i < words.length; i++) {
                all.addAll(words[i].asList());
            }
            return all.toList();
        }
        TextBuilder all = new TextBuilder();
        for (int i = from; i < words.length; i++) {
            String text = words[i].text();
            int start = skipSpace(text, 0);
            int end = text.length();
            while (end > start && isSpace(text.charAt(end - 1))) {
                end--;
            }
            Ambient.charge(text.length() - (end - start), 0);
            // A space that a backslash protects stays.
            end += end > start && end < text.length() && text.charAt(end - 1) == '\\' ? 1 : 0;
            all.append(end > start && all.length() > 0 ? " " : "").append(text, start, end);
        }
        return all.toValue();
    }
}
