package dev.bobbin.walc.json;

import dev.bobbin.walc.syntax.Node;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a JSON tree calls each kind of node. */
final class NodeNames {
    private static final Map<String, Node> NODES = new LinkedHashMap<>();
    private static final Map<Node, String> NAMES = new EnumMap<>(Node.class);

    static {
        NODES.put("Number", Node.NUMBER);
        NODES.put("Add", Node.ADD);
        NODES.put("Subtract", Node.SUBTRACT);
        NODES.put("Multiply", Node.MULTIPLY);
        NODES.put("Divide", Node.DIVIDE);
        NODES.put("Exponentiate", Node.EXPONENTIATE);
        NODES.forEach((name, node) -> NAMES.put(node, name));
    }

    private NodeNames() {}

    static Set<String> all() {
        return NODES.keySet();
    }

    static @Nullable Node find(String name) {
        return NODES.get(name);
    }

    static String of(Node node) {
        return Objects.requireNonNull(NAMES.get(node));
    }
}
