package dev.bobbin.tcl.commands.regexp;

import dev.bobbin.tcl.regex.Regex;
import dev.bobbin.tcl.regex.Search;
import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call of {@code regsub}. */
final class Regsub extends Callback {
    private static final int SHORT_RUN = 16;

    private final Switches switches;
    private final Value subject;
    private final Value replacement;
    private final @Nullable Value variable;
    private final boolean isPlain;
    private final boolean isMap;
    private final Regex regex;
    private final Search search;
    private final TextBuilder out = new TextBuilder();
    private int count;

    /** Where the next search starts. */
    private int at;

    /** How much of the subject has been dealt with. */
    private int copied;

    private Regsub(Interp in, Switches switches, Value[] words) {
        int first = switches.end;
        Value pattern = words[first];
        this.switches = switches;
        subject = words[first + 1];
        replacement = words[first + 2];
        variable = words.length > first + 3 ? words[first + 3] : null;
        int start = switches.startIn(subject);
        isPlain = !switches.isCommand && !hasAny(replacement.text(), "&\\");
        // tclsh does this kind of call as a string map, which knows no expanded syntax and matches nothing at the end.
        isMap = isPlain && switches.isAll && start == 0 && !hasAny(pattern.text(), "*+?{}()[].\\|^$");
        regex = RecentPatterns.compile(in, pattern, isMap ? switches.flags & ~Regex.EXPANDED : switches.flags);
        search = regex.search(subject.text());
        if (start > 0) {
            at = start > subject.asText().length()
                    ? Integer.MAX_VALUE
                    : subject.asText().offsetOf(start);
        }
    }

    static Value regsub(Interp in, Value[] words) {
        Switches switches = new Switches(words, true);
        if (words.length < switches.end + 3 || words.length > switches.end + 4) {
            throw TclError.usage(words, "?-option ...? exp string subSpec ?varName?");
        }
        Regsub call = new Regsub(in, switches, words);
        if (switches.isCommand && call.replacement.asList().isEmpty()) {
            throw new TclError(
                    "command prefix must be a list of at least one element", "TCL", "OPERATION", "REGSUB", "CMDEMPTY");
        }
        return call.replaceRest(in);
    }

    private Value replaceRest(Interp in) {
        String text = subject.text();
        String spec = switches.isCommand ? "" : replacement.text();
        boolean needsGroups = !isPlain && (switches.isCommand || spec.indexOf('\\') >= 0);
        int last = text.length() - (isMap ? 1 : 0);
        while (at <= last && (switches.isAll || count == 0) && search.find(at, needsGroups)) {
            if (count++ == 0) {
                out.reserve(text.length()).ensureCapacity(text.length() + text.length() / 4);
            }
            copy(text, copied, search.start(0));
            copied = search.end(0);
            at = search.resumption();
            if (isPlain) {
                out.append(spec);
            } else if (switches.isCommand) {
                return computeLater(in);
            } else {
                expand(spec);
            }
        }
        Value result = count == 0 ? subject : copy(text, copied, text.length()).toValue();
        if (variable == null) {
            return result;
        }
        in.setVar(variable.text(), result);
        return Value.of(count);
    }

    /** A builder copies a whole string at once, but a part of one character by character. */
    private TextBuilder copy(String text, int from, int to) {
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

    private void expand(String spec) {
        Ambient.charge(spec.length(), 0);
        for (int i = 0; i < spec.length(); i++) {
            char c = spec.charAt(i);
            char escaped = c == '\\' && i + 1 < spec.length() ? spec.charAt(i + 1) : ' ';
            int group = c == '&' ? 0 : escaped >= '0' && escaped <= '9' ? spec.charAt(++i) - '0' : -1;
            if (group < 0) {
                out.append(escaped == '&' || escaped == '\\' ? spec.charAt(++i) : c);
            } else if (search.start(group) >= 0) {
                copy(subject.text(), search.start(group), search.end(group));
            }
        }
    }

    private Value computeLater(Interp in) {
        ListBuilder call = new ListBuilder().addAll(replacement.asList());
        for (int group = 0; group <= regex.groupCount(); group++) {
            call.add(search.group(group));
        }
        in.then(this);
        return in.callLater(call.toList().toArray());
    }

    @Override
    protected Value succeed(Interp in, Value computed) {
        out.append(computed.text());
        return replaceRest(in);
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        throw completion.note("-command substitution computation script");
    }

    @Override
    public long ownBytes() {
        return super.ownBytes() + 2L * Math.max(out.length(), subject.text().length());
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        super.forEachPart(visitor);
        visitor.accept(subject);
        visitor.accept(replacement);
        visitor.accept(variable);
        visitor.accept(regex);
    }
}
