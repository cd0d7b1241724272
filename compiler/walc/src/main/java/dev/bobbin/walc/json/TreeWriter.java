package dev.bobbin.walc.json;

import dev.bobbin.vm.ValueText;
import dev.bobbin.walc.codegen.PlainForm;
import dev.bobbin.walc.syntax.Formula;
import dev.bobbin.walc.syntax.Node;
import dev.bobbin.walc.syntax.ResolvedFormula;
import org.eclipse.collections.impl.stack.mutable.primitive.IntArrayStack;

/** Writes a formula as a JSON tree, on one line. */
public final class TreeWriter {
    // What waits on the stack besides the indices of nodes.
    private static final int BETWEEN_CHILDREN = -1;
    private static final int AFTER_CHILDREN = -2;

    private TreeWriter() {}

    /** The tree of the statement that decides the formula's outcome. */
    public static String write(ResolvedFormula formula) {
        PlainForm form = PlainForm.of(formula, "JSON tree");
        Formula plain = form.statements();
        int[] firstNodes = firstNodes(plain);
        StringBuilder out = new StringBuilder();
        IntArrayStack waiting = IntArrayStack.newStackWith(form.decidingRoot());
        while (waiting.notEmpty()) {
            int next = waiting.pop();
            if (next < 0) {
                out.append(next == BETWEEN_CHILDREN ? ",\"right\":" : "}}");
            } else if (plain.node(next) == Node.NUMBER) {
                out.append(number(plain.number(next)));
            } else {
                out.append(opening(plain.node(next)));
                waiting.push(AFTER_CHILDREN);
                waiting.push(next - 1);
                waiting.push(BETWEEN_CHILDREN);
                waiting.push(firstNodes[next - 1] - 1);
            }
        }
        return out.toString();
    }

    /** Where each node's subtree starts. A right child stands just before its parent, and the left just before that. */
    private static int[] firstNodes(Formula plain) {
        int[] first = new int[plain.size()];
        for (int i = 0; i < first.length; i++) {
            first[i] = plain.node(i) == Node.NUMBER ? i : first[first[i - 1] - 1];
        }
        return first;
    }

    /** JSON has only finite numbers, so the others are written as products that give them. */
    private static String number(double value) {
        if (Double.isFinite(value)) {
            return literal(value);
        }
        String infinity = product(literal(value < 0 ? -1e308 : 1e308), literal(10));
        return Double.isNaN(value) ? product(infinity, literal(0)) : infinity;
    }

    private static String literal(double value) {
        return "{\"Number\":{\"value\":" + ValueText.of(value) + "}}";
    }

    private static String product(String left, String right) {
        return opening(Node.MULTIPLY) + left + ",\"right\":" + right + "}}";
    }

    private static String opening(Node operator) {
        return "{\"" + NodeNames.of(operator) + "\":{\"left\":";
    }
}
