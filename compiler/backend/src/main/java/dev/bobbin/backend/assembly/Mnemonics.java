package dev.bobbin.backend.assembly;

import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Dialect;
import java.util.LinkedHashMap;
import java.util.Map;

/** A dialect's operations by name. The first dialect to use a name, counting from the core, has it unqualified. */
final class Mnemonics {
    private final Map<String, Operation> byName = new LinkedHashMap<>();

    Mnemonics(Dialect dialect) {
        add(dialect);
    }

    Operation find(Token name, Tokens tokens) {
        Operation operation = byName.get(name.text());
        if (operation == null) {
            throw tokens.unknown("instruction", name, byName.keySet());
        }
        return operation;
    }

    private void add(Dialect dialect) {
        boolean core = dialect.equals(Dialect.CORE);
        if (!core) {
            add(dialect.base());
        }
        for (Operation row : dialect.operations()) {
            if (core || dialect.base().operation(row.code()) == null) {
                byName.putIfAbsent(row.mnemonic(), row);
                byName.putIfAbsent(dialect.name() + "." + row.mnemonic(), row);
            }
        }
    }
}
