package dev.bobbin.tcl.commands.regexp;

import dev.bobbin.tcl.regex.Regex;
import dev.bobbin.tcl.regex.Search;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;

/** {@code regexp}, and the way to {@code regsub}. */
public final class RegexpCommands {
    private static final int BYTES_PER_PAIR = 128;

    private RegexpCommands() {}

    /** The command of a name. */
    public static Command find(String name) {
        return name.equals("regexp") ? RegexpCommands::regexp : Regsub::regsub;
    }

    private static Value regexp(Interp in, Value[] words) {
        if (words.length == 3 && !Switches.isOption(words[1].text())) {
            return Value.of(RecentPatterns.compile(in, words[1], 0).test(words[2].text()));
        }
        Switches switches = new Switches(words, false);
        int count = words.length - switches.end;
        if (count < (switches.isAbout ? 1 : 2)) {
            throw TclError.usage(words, "?-option ...? exp string ?matchVar? ?subMatchVar ...?");
        } else if (switches.isInline && count != 2) {
            throw new TclError(
                    "regexp match variables not allowed when using -inline",
                    "TCL",
                    "OPERATION",
                    "REGEXP",
                    "MIX_VAR_INLINE");
        }
        Regex regex = RecentPatterns.compile(in, words[switches.end], switches.flags);
        if (switches.isAbout) {
            return TclList.of(Value.of(regex.groupCount()), TclList.ofStrings(regex.traits()));
        }
        Value subject = words[switches.end + 1];
        int start = switches.startIn(subject);
        if (start == 0 && count == 2 && !switches.isAll && !switches.isInline) {
            return Value.of(regex.test(subject.text()));
        } else if (start > 0 && start > subject.asText().length()) {
            // Beyond the end is an empty text that starts no line.
            return matches(in, words, switches, regex, Value.of(" "), 1, start - 1);
        }
        return matches(
                in,
                words,
                switches,
                regex,
                subject,
                start == 0 ? 0 : subject.asText().offsetOf(start),
                0);
    }

    private static Value matches(
            Interp in, Value[] words, Switches switches, Regex regex, Value subject, int from, int shift) {
        String text = subject.text();
        Search search = regex.search(text);
        ListBuilder inline = switches.isInline ? new ListBuilder() : null;
        int firstVariable = switches.end + 2;
        int wanted = switches.isInline ? regex.groupCount() + 1 : words.length - firstVariable;
        int count = 0;
        int at = from;
        while (search.find(at, wanted > 1)) {
            count++;
            for (int group = 0; group < wanted; group++) {
                if (inline == null) {
                    Value found =
                            switches.isIndices ? indices(search, group, subject, shift) : Value.of(search.group(group));
                    in.setVar(words[firstVariable + group].text(), found);
                } else if (switches.isIndices) {
                    inline.addNew(indices(search, group, subject, shift), BYTES_PER_PAIR);
                } else {
                    inline.add(search.group(group));
                }
            }
            at = search.resumption();
            if (!switches.isAll || at >= text.length()) {
                break;
            }
        }
        return inline != null ? inline.toList() : Value.of(count);
    }

    private static Value indices(Search search, int group, Value subject, long shift) {
        if (search.start(group) < 0) {
            return TclList.of(Value.of(-1), Value.of(-1));
        }
        Text text = subject.asText();
        return TclList.of(
                Value.of(shift + text.indexAt(search.start(group))),
                Value.of(shift + text.indexAt(search.end(group)) - 1));
    }
}
