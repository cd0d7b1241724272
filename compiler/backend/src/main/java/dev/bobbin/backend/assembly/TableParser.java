package dev.bobbin.backend.assembly;

import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Label;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.AuxData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads jump tables and lists of slots into a function's auxiliary data. */
final class TableParser {
    private final Tokens tokens;
    private final FunctionEmitter function;
    private final Labels labels;
    private final NameTable locals;

    TableParser(Tokens tokens, FunctionEmitter function, Labels labels, NameTable locals) {
        this.tokens = tokens;
        this.function = function;
        this.labels = labels;
        this.locals = locals;
    }

    /** Reads a table, and gives the operand that names it. */
    int read() {
        if (tokens.peek().is("[")) {
            return function.auxData(new AuxData.Slots(readSlots()));
        }
        if (tokens.accept("groups")) {
            List<List<Integer>> groups = new ArrayList<>();
            tokens.expect("[");
            tokens.itemsUpTo("]", () -> groups.add(readSlots()));
            return function.auxData(new AuxData.SlotGroups(groups));
        }
        boolean strings = tokens.accept("strings");
        if (!tokens.accept("{")) {
            throw tokens.expected("a table such as {1: one, 2: two}", tokens.peek());
        }
        return strings || tokens.peek().kind() == Token.Kind.STRING
                ? function.stringTable(readTargets(this::readString))
                : function.integerTable(readTargets(() -> new NumberParser(tokens).readLong("an integer key")));
    }

    private <K> Map<K, Label> readTargets(Supplier<K> readKey) {
        Map<K, Label> targets = new HashMap<>();
        tokens.itemsUpTo("}", () -> {
            Token token = tokens.peek();
            K key = readKey.get();
            tokens.expect(":");
            if (targets.put(key, labels.read()) != null) {
                throw tokens.error(ErrorCode.SYNTAX, token, "the key " + token.shown() + " is in the table twice");
            }
        });
        return targets;
    }

    private String readString() {
        if (tokens.peek().kind() != Token.Kind.STRING) {
            throw tokens.expected("a string key", tokens.peek());
        }
        return tokens.next().text();
    }

    private List<Integer> readSlots() {
        List<Integer> slots = new ArrayList<>();
        tokens.expect("[");
        tokens.itemsUpTo("]", () -> slots.add(readSlot()));
        return slots;
    }

    private int readSlot() {
        return tokens.peek().isName()
                ? locals.indexOf(tokens.next(), tokens)
                : new NumberParser(tokens).readInt("a local");
    }
}
