package dev.bobbin.backend.assembly;

import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Label;
import dev.bobbin.vm.ErrorCode;
import java.util.LinkedHashMap;
import java.util.Map;

/** The labels of one function, which may be used before they are defined. */
final class Labels {
    private final Tokens tokens;
    private final FunctionEmitter function;
    private final Map<String, Label> defined = new LinkedHashMap<>();
    private final Map<String, Awaited> awaited = new LinkedHashMap<>();

    private record Awaited(Label label, Token firstUse) {}

    Labels(Tokens tokens, FunctionEmitter function) {
        this.tokens = tokens;
        this.function = function;
    }

    void define(Token name) {
        Awaited used = awaited.remove(name.text());
        Label label = used != null ? used.label() : function.newLabel();
        if (defined.put(name.text(), label) != null) {
            throw tokens.error(ErrorCode.SYNTAX, name, "the label " + name.shown() + " is defined twice");
        }
        function.bind(label);
    }

    /** Reads a label's name or a byte offset. */
    Label read() {
        if (!tokens.peek().isName()) {
            return function.labelAtByte(new NumberParser(tokens).readInt("a label"));
        }
        Token name = tokens.next();
        Label label = defined.get(name.text());
        return label != null
                ? label
                : awaited.computeIfAbsent(name.text(), key -> new Awaited(function.newLabel(), name))
                        .label();
    }

    void checkAllDefined() {
        if (!awaited.isEmpty()) {
            throw tokens.unknown("label", awaited.values().iterator().next().firstUse(), defined.keySet());
        }
    }
}
