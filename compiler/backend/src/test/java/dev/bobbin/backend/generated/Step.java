package dev.bobbin.backend.generated;

import dev.bobbin.vm.code.Opcode;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One instruction of a generated function.
 *
 * @param opcode what it does
 * @param operand a number, string, label or name, a map from keys to labels, or null
 */
record Step(Opcode opcode, @Nullable Object operand) {
    /** A label, slot, count or function. */
    int number() {
        return ((Number) Objects.requireNonNull(operand)).intValue();
    }

    String text() {
        if (operand == null) {
            return opcode.mnemonic();
        }
        return opcode.mnemonic() + " "
                + switch (opcode.operands().get(0)) {
                    case TARGET -> "L" + operand;
                    case HOST -> operand + " " + ScriptHosts.arityOf((String) operand);
                    case TABLE ->
                        ((Map<?, ?>) operand)
                                .entrySet().stream()
                                        .map(entry -> literal(entry.getKey()) + ": L" + entry.getValue())
                                        .collect(Collectors.joining(", ", "{", "}"));
                    default -> literal(operand);
                };
    }

    private static String literal(Object value) {
        return value instanceof String ? "\"" + value + "\"" : value.toString().replace("Infinity", "inf");
    }
}
