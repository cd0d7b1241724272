package dev.bobbin.froth.analysis;

import static java.util.Objects.requireNonNull;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Symbols;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.vm.Meter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A term, and what the passes have found out about it. The passes fill it in. */
public final class Node {
    /** About what one takes. */
    static final int BYTES = 256;
    /** About what it takes for a name to be in a node's sets. */
    static final int BYTES_PER_KEY = 64;

    public final Term term;

    private final Map<Key, Object> values = new EnumMap<>(Key.class);

    /** The map that it was read from, whose other keys are kept. */
    private FrothMap original = FrothMap.EMPTY;

    /** Null if it has no body, or one that is left as it stands in {@link #original}. */
    private @Nullable List<Node> body;

    /** A node with nothing but its term. */
    public Node(Term term) {
        this.term = term;
    }

    /** A node with the defaults of a kind of term. */
    public static Node withDefaults(Term term, Term.Kind kind) {
        Node node = new Node(term);
        switch (kind) {
            case IDENTIFIER ->
                node.setAll(Nil.NIL, Key.SLOT)
                        .setAll(0L, Key.IS_BOUND, Key.IS_LIVE)
                        .setAll(1L, Key.IS_OPERATOR, Key.LEAVE_FRAME);
            case BINDER -> node.setAll(Nil.NIL, Key.SLOT).setAll(0L, Key.IS_USED);
            case APPLY ->
                node.setAll(Nil.NIL, Key.CTX_SAVE_SLOT, Key.RP_SAVE_SLOT)
                        .setAll(
                                1L,
                                Key.IS_TAIL_CALL,
                                Key.SAVE_CONTEXT,
                                Key.RESTORE_CONTEXT,
                                Key.SAVE_RETURN,
                                Key.RESTORE_RETURN,
                                Key.LEAVE_FRAME);
            case GENERATOR -> node.setAll(FrothMap.EMPTY, Key.BOUND_SET);
            case FUNCTION ->
                node.setAll(FrothMap.EMPTY, Key.BOUND_SET, Key.FREE_VARS_MAP, Key.DEAD_SET)
                        .setAll(FrothArray.EMPTY, Key.FREE_VARS, Key.FREE_VARS_ARRAY)
                        .setAll(0L, Key.MAX_SLOTS)
                        .setAll(1L, Key.NEEDS_FRAME, Key.NEEDS_CTX_SAVE);
            case LITERAL, QUOTE -> {}
        }
        node.body = kind == Term.Kind.FUNCTION || kind == Term.Kind.GENERATOR ? new ArrayList<>() : null;
        return node;
    }

    /** Reads a node that a program holds, with its body and those of its generators. */
    public static Node read(Object map, Symbols symbols, Meter meter) {
        return readShallowly(map, symbols, meter).readBody(symbols, meter, 0);
    }

    /** Reads a node, and leaves its body as it is. */
    public static Node readShallowly(Object value, Symbols symbols, Meter meter) {
        meter.charge(Key.values().length, 0);
        FrothMap map = Faults.as(FrothMap.class, "map", value);
        Object term = map.get(Key.TERM.in(symbols));
        if (term == null) {
            throw Faults.undefined(Key.TERM.in(symbols));
        }
        Node node = new Node(Faults.as(Term.class, "term", term));
        node.original = map;
        for (Key key : Key.values()) {
            Object held = map.get(key.in(symbols));
            if (held != null) {
                node.values.put(key, held);
            }
        }
        return node;
    }

    private Node readBody(Symbols symbols, Meter meter, int depth) {
        List<Object> items = Faults.as(FrothArray.class, "array", values.getOrDefault(Key.BODY, FrothArray.EMPTY))
                .asList();
        Preflight.checkBounds(depth, items.size());
        body = new ArrayList<>();
        for (Object item : items) {
            meter.charge(0, BYTES);
            Node child = readShallowly(item, symbols, meter);
            body.add(child.term.kind == Term.Kind.GENERATOR ? child.readBody(symbols, meter, depth + 1) : child);
        }
        return this;
    }

    /** The node as programs see it. */
    public FrothMap toMap(Symbols symbols, Meter meter) {
        meter.charge(values.size(), (values.size() + 2L) * BYTES_PER_KEY);
        FrothMap map = original.with(Key.TERM.in(symbols), term);
        for (Map.Entry<Key, Object> entry : values.entrySet()) {
            map = map.with(entry.getKey().in(symbols), entry.getValue());
        }
        if (body != null) {
            map = map.with(
                    Key.BODY.in(symbols),
                    FrothArray.of(body.stream()
                            .map(child -> child.toMap(symbols, meter))
                            .toList()));
        }
        return map;
    }

    /** One node for each term of a function or generator. */
    public List<Node> body() {
        return requireNonNull(body);
    }

    /** The nodes of its body in the order in which they run, with those of each generator in place of it. */
    List<Node> steps() {
        List<Node> steps = new ArrayList<>();
        addSteps(steps);
        return steps;
    }

    private void addSteps(List<Node> steps) {
        for (Node child : body()) {
            if (child.term.kind == Term.Kind.GENERATOR) {
                child.addSteps(steps);
            } else {
                steps.add(child);
            }
        }
    }

    /** Whether it makes a closure. */
    public boolean makesClosures() {
        return steps().stream().anyMatch(step -> step.term.kind == Term.Kind.FUNCTION);
    }

    /** Whether a flag is yes, which is 0. */
    public boolean is(Key flag) {
        return Objects.equals(values.get(flag), 0L);
    }

    /** The int under a key, or -1. */
    public int number(Key key) {
        return values.get(key) instanceof Long number ? number.intValue() : -1;
    }

    /** The address of a function's code. */
    public long address() {
        return Faults.as(Long.class, "int", values.getOrDefault(Key.FUNC_ADDR, Nil.NIL));
    }

    /** The map under a key, or an empty one. */
    public FrothMap map(Key key) {
        return Faults.as(FrothMap.class, "map", values.getOrDefault(key, FrothMap.EMPTY));
    }

    /** The keys of the map under a key, by intern id. */
    List<Symbol> names(Key key) {
        return map(key).entries().stream().map(FrothMap.Entry::key).toList();
    }

    /** A function's free variables, in the order of their slots in its context. */
    public List<Symbol> freeNames() {
        Object names = values.getOrDefault(Key.FREE_VARS_ARRAY, FrothArray.EMPTY);
        return Faults.as(FrothArray.class, "array", names).asList().stream()
                .map(name -> Faults.name("term", name))
                .toList();
    }

    /** Sets a key. */
    public void set(Key key, Object value) {
        values.put(key, value);
    }

    void setFlag(Key flag, boolean yes) {
        set(flag, Stacks.flag(yes));
    }

    private Node setAll(Object value, Key... keys) {
        for (Key key : keys) {
            set(key, value);
        }
        return this;
    }
}
