package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.codegen.Switches;
import dev.bobbin.tcl.regex.Regex;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.Machine;

/** The handler of {@code match}, which tries one pattern of a {@code switch}. */
final class Matches {
    private Matches() {}

    static boolean test(Machine machine, Interp in) {
        long flags = machine.operand(0);
        String matchVariable = machine.constant(1).toString();
        String indexVariable = machine.constant(2).toString();
        Value pattern = Stacks.pop(machine.stack());
        Text text = Stacks.pop(machine.stack()).asText();
        boolean ignoresCase = (flags & Switches.NO_CASE) != 0;
        if ((flags & Switches.REGEXP) == 0) {
            return (flags & Switches.GLOB) != 0
                    ? Glob.matches(pattern.text(), text.text(), ignoresCase)
                    : text.text().equalsIgnoreCase(pattern.text());
        } else if (matchVariable.isEmpty() && indexVariable.isEmpty()) {
            return Regex.of(pattern, ignoresCase).test(text.text());
        }
        int[] found = Regex.of(pattern, ignoresCase).find(text.text(), 0);
        if (found == null) {
            return false;
        }
        ListBuilder parts = new ListBuilder();
        ListBuilder ranges = new ListBuilder();
        for (int i = 0; i < found.length; i += 2) {
            boolean isEmpty = found[i + 1] <= 0;
            parts.add(isEmpty ? "" : text.text().substring(found[i], found[i + 1]));
            ranges.add(TclList.of(
                    Value.of(isEmpty ? -1 : text.indexAt(found[i])),
                    Value.of(isEmpty ? -1 : text.indexAt(found[i + 1]) - 1)));
        }
        if (!indexVariable.isEmpty()) {
            in.setVar(indexVariable, ranges.toList());
        }
        if (!matchVariable.isEmpty()) {
            in.setVar(matchVariable, parts.toList());
        }
        return true;
    }
}
