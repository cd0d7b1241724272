package dev.bobbin.tcl.commands.regexp;

import dev.bobbin.tcl.regex.Regex;
import dev.bobbin.tcl.regex.Search;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;

/** One call of {@code regsub}. */
final class Regsub {
    private static final int SHORT_RUN = 16;

    private final Interp in;
    private final Switches switches;
    private final Value subject;
    private final Value replacement;
    private int count;

    private Regsub(Interp in, Switches switches, Value subject, Value replacement) {
        this.in = in;
        this.switches = switches;
        this.subject = subject;
        this.replacement = replacement;
    }

    static Value regsub(Interp in, Value[] words) {
        Switches switches = new Switches(words, true);
        int first = switches.end;
        if (words.length < first + 3 || words.length > first + 4) {
            throw TclError.usage(words, "?-option ...? exp string subSpec ?varName?");
        }
        Regsub call = new Regsub(in, switches, words[first + 1], words[first + 2]);
        Value result = call.replace(words[first]);
        if (words.length == first + 3) {
            return result;
        }
        in.setVar(words[first + 3].text(), result);
        return Value.of(call.count);
    }

    private Value replace(Value pattern) {
        String text = subject.text();
        int start = switches.startIn(subject);
        boolean isPlain = !switches.isCommand && !hasAny(replacement.text(), "&\\");
        // tclsh does this kind of call as a string map, which knows no expanded syntax and matches nothing at the end.
        boolean isMap = isPlain && switches.isAll && start == 0 && !hasAny(pattern.text(), "*+?{}()[].\\|^$");
        Regex regex = RecentPatterns.compile(in, pattern, isMap ? switches.flags & ~Regex.EXPANDED : switches.flags);
        if (switches.isCommand && replacement.asList().isEmpty()) {
            throw new TclError(
                    "command prefix must be a list of at least one element", "TCL", "OPERATION", "REGSUB", "CMDEMPTY");
        } else if (start > 0 && start > subject.asText().length()) {
            return subject;
        }
        boolean needsGroups = switches.isCommand || replacement.text().indexOf('\\') >= 0;
        Search search = regex.search(text);
        TextBuilder out = new TextBuilder();
        int copied = 0;
        int at = start == 0 ? 0 : subject.asText().offsetOf(start);
        while (at <= text.length() - (isMap ? 1 : 0)
                && (switches.isAll || count == 0)
                && search.find(at, needsGroups)) {
            if (count++ == 0) {
                out.reserve(text.length()).ensureCapacity(text.length());
            }
            copy(text, copied, search.start(0), out);
            if (isPlain) {
                out.append(replacement.text());
            } else if (switches.isCommand) {
                out.append(computed(search, regex.groupCount()));
            } else {
                expand(search, out);
            }
            copied = search.end(0);
            at = search.resumption();
        }
        return count == 0 ? subject : copy(text, copied, text.length(), out).toValue();
    }

    /** A builder copies a whole string at once, but a part of one character by character. */
    private static TextBuilder copy(String text, int from, int to, TextBuilder out) {
        if (to - from < SHORT_RUN) {
            return out.append(text, from, to);
        }
        out.reserve(to - from).append(text.substring(from, to));
        return out;
    }

    private static boolean hasAny(String text, String characters) {
        Ambient.charge(text.length(), 0);
        for (int i = 0; i < text.length(); i++) {
            if (characters.indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private void expand(Search search, TextBuilder out) {
        String spec = replacement.text();
        Ambient.charge(spec.length(), 0);
        for (int i = 0; i < spec.length(); i++) {
            char c = spec.charAt(i);
            char escaped = c == '\\' && i + 1 < spec.length() ? spec.charAt(i + 1) : ' ';
            int group = c == '&' ? 0 : escaped >= '0' && escaped <= '9' ? spec.charAt(++i) - '0' : -1;
            if (group < 0) {
                out.append(escaped == '&' || escaped == '\\' ? spec.charAt(++i) : c);
            } else if (search.start(group) >= 0) {
                out.append(subject.text(), search.start(group), search.end(group));
            }
        }
    }

    private String computed(Search search, int groups) {
        ListBuilder call = new ListBuilder().addAll(replacement.asList());
        for (int group = 0; group <= groups; group++) {
            call.add(search.group(group));
        }
        try {
            return in.call(call.toList().toArray()).text();
        } catch (Completion abrupt) {
            throw abrupt.note("-command substitution computation script");
        }
    }
}
