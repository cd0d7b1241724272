package dev.bobbin.walc.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.bobbin.backend.Source;
import dev.bobbin.backend.Spelling;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.walc.syntax.Formula;
import dev.bobbin.walc.syntax.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a JSON tree of any depth. {@code right} may come before {@code left}, so nodes are linked, then laid out. */
public final class TreeReader {
    private final Source source;
    private final JsonTokens tokens;
    private int nodeCount;

    private TreeReader(Source source) {
        this.source = source;
        this.tokens = new JsonTokens(source, "tree");
    }

    /** The formula of a JSON text. */
    public static Formula read(Source source) {
        TreeReader reader = new TreeReader(source);
        return reader.layOut(reader.tree());
    }

    private Linked tree() {
        Linked current = open(null);
        while (true) {
            if (tokens.next() == JsonToken.FIELD_NAME) {
                current = field(current);
                continue;
            }
            close(current);
            if (current.parent == null) {
                tokens.expectEnd();
                return current;
            }
            current = current.parent;
        }
    }

    /** Reads a node up to its first field. */
    private Linked open(@Nullable Linked parent) {
        if (tokens.next() != JsonToken.START_OBJECT || tokens.next() != JsonToken.FIELD_NAME) {
            throw tokens.error("expected a tree node, such as {\"Number\":{\"value\":1}}");
        }
        String name = tokens.text();
        Node node = NodeNames.find(name);
        if (node == null) {
            String hint = Spelling.hint(name, NodeNames.all());
            String cure = hint.isEmpty() ? "; the nodes are " + String.join(", ", NodeNames.all()) : hint;
            throw tokens.error("unknown tree node " + Spelling.quote(name) + cure);
        }
        int offset = tokens.offset();
        if (++nodeCount > Formula.MAX_NODES) {
            throw Formula.tooLarge(source, offset);
        }
        if (tokens.next() != JsonToken.START_OBJECT) {
            throw tokens.error("expected an object with " + keysOf(node));
        }
        return new Linked(node, offset, parent);
    }

    /** Reads a field, and gives the node whose fields come next. */
    private Linked field(Linked owner) {
        String key = tokens.text();
        boolean isNumber = owner.node == Node.NUMBER;
        if (isNumber ? !key.equals("value") : !key.equals("left") && !key.equals("right")) {
            throw tokens.error("unknown key " + Spelling.quote(key) + "; " + NodeNames.of(owner.node) + " has "
                    + keysOf(owner.node));
        }
        if (owner.has(key)) {
            throw tokens.error("duplicate key " + Spelling.quote(key));
        }
        if (isNumber) {
            if (!tokens.next().isNumeric()) {
                throw tokens.error("the 'value' of a Number must be a JSON number");
            }
            // Jackson would read -0 as an integer, and lose its sign.
            owner.value = Double.parseDouble(tokens.text());
            return owner;
        }
        Linked child = open(owner);
        if (key.equals("left")) {
            owner.left = child;
        } else {
            owner.right = child;
        }
        return child;
    }

    private void close(Linked linked) {
        String last = linked.node == Node.NUMBER ? "value" : linked.has("left") ? "right" : "left";
        if (!linked.has(last)) {
            throw source.error(ErrorCode.SYNTAX, linked.offset, NodeNames.of(linked.node) + " has no '" + last + "'");
        }
        if (tokens.next() != JsonToken.END_OBJECT) {
            throw tokens.error("a tree node has only one key, but this one also has " + Spelling.quote(tokens.text()));
        }
    }

    private static String keysOf(Node node) {
        return node == Node.NUMBER ? "'value'" : "'left' and 'right'";
    }

    private Formula layOut(Linked root) {
        // Parent, right, left is the order of evaluation backwards.
        Deque<Linked> waiting = new ArrayDeque<>(List.of(root));
        Deque<Linked> inOrder = new ArrayDeque<>(nodeCount);
        while (!waiting.isEmpty()) {
            Linked next = waiting.pop();
            inOrder.push(next);
            if (next.left != null && next.right != null) {
                waiting.push(next.left);
                waiting.push(next.right);
            }
        }
        Formula.Builder formula = new Formula.Builder(source);
        for (Linked next : inOrder) {
            if (next.node == Node.NUMBER) {
                formula.number(next.value, next.offset);
            } else {
                formula.operator(next.node, next.offset);
            }
        }
        return formula.build();
    }

    private static final class Linked {
        final Node node;
        final int offset;
        final @Nullable Linked parent;

        @Nullable
        Linked left;

        @Nullable
        Linked right;
        // JSON cannot spell NaN, so it marks a value not yet read.
        double value = Double.NaN;

        Linked(Node node, int offset, @Nullable Linked parent) {
            this.node = node;
            this.offset = offset;
            this.parent = parent;
        }

        boolean has(String key) {
            return key.equals("value") ? !Double.isNaN(value) : (key.equals("left") ? left : right) != null;
        }
    }
}
