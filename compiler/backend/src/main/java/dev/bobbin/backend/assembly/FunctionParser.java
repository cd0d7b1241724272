package dev.bobbin.backend.assembly;

import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the lines of one function into its emitter. */
final class FunctionParser {
    private static final List<String> DIRECTIVES =
            List.of(ModuleParser.FUNCTION, ".locals", ".captures", ".encoding", ".const", ".table", ".catch", ".loop");

    private final ModuleParser module;
    private final Tokens tokens;
    private final FunctionEmitter function;
    private final NumberParser numbers;
    private final Labels labels;
    private final NameTable locals = new NameTable("local");
    private final NameTable constants = new NameTable("constant");
    private final NameTable tables = new NameTable("table");
    private @Nullable Encoding encoding;

    FunctionParser(ModuleParser module, FunctionEmitter function, List<String> parameters) {
        this.module = module;
        this.tokens = module.tokens();
        this.function = function;
        this.numbers = new NumberParser(tokens);
        this.labels = new Labels(tokens, function);
        for (int slot = 0; slot < parameters.size(); slot++) {
            locals.declare(parameters.get(slot), slot);
        }
    }

    /** Throws if the token looks like a directive and is none that may stand outside the header. */
    static void refuseUnknownDirective(Token token, Tokens tokens) {
        if (!token.isWordFrom('.') || DIRECTIVES.contains(token.text())) {
            return;
        }
        if (Header.DIRECTIVES.contains(token.text())) {
            throw tokens.error(ErrorCode.SYNTAX, token, token.text() + " belongs at the top, before any function");
        }
        throw tokens.unknown(
                "directive",
                token,
                Stream.concat(DIRECTIVES.stream(), Header.DIRECTIVES.stream()).toList());
    }

    /** Reads up to the next function, and gives the encoding that this one asks for, if any. */
    @Nullable
    Encoding parse() {
        while (tokens.findLine() && !tokens.peek().is(ModuleParser.FUNCTION)) {
            if (tokens.peek().isWordFrom('.')) {
                readDirective(tokens.next());
            } else {
                readLabelsAndInstruction();
            }
            tokens.expectEnd();
        }
        labels.checkAllDefined();
        return encoding;
    }

    private void readDirective(Token directive) {
        switch (directive.text()) {
            case ".locals" -> {
                while (!tokens.atEnd()) {
                    String name = tokens.name("the name of a local").text();
                    locals.declare(name, function.newLocal(name));
                }
            }
            case ".captures" -> function.captures(numbers.readInt("the number of captures"));
            case ".encoding" -> encoding = readEncoding();
            case ".const" -> declare(constants, this::readConstant);
            case ".table" -> declare(tables, this::readTable);
            case ".catch" -> function.catchRange(labels.read(), labels.read(), labels.read());
            case ".loop" ->
                function.loopRange(labels.read(), labels.read(), labels.read(), tokens.atEnd() ? null : labels.read());
            default -> refuseUnknownDirective(directive, tokens);
        }
    }

    private Encoding readEncoding() {
        Token token = tokens.next();
        if (!token.is("compact") && !token.is("wide")) {
            throw tokens.expected("'compact' or 'wide'", token);
        }
        return token.is("wide") ? Encoding.WIDE : Encoding.COMPACT;
    }

    private void declare(NameTable names, IntSupplier readValue) {
        Token name = tokens.next();
        if (!name.isWordFrom('@')) {
            throw tokens.expected("a name that begins with @", name);
        }
        if (names.contains(name.text())) {
            throw tokens.error(ErrorCode.SYNTAX, name, name.shown() + " is defined twice");
        }
        names.declare(name.text(), readValue.getAsInt());
    }

    private void readLabelsAndInstruction() {
        while (!tokens.atEnd()) {
            Token name = tokens.name("an instruction or a label");
            if (!tokens.accept(":")) {
                readInstruction(name);
                return;
            }
            labels.define(name);
        }
    }

    private void readInstruction(Token mnemonic) {
        Operation operation = module.operation(mnemonic);
        long[] operands = new long[operation.operands().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = readOperand(operation.operands().get(i));
        }
        function.at(mnemonic.offset()).emit(operation, operands);
    }

    private long readOperand(Operand kind) {
        return switch (kind) {
            case DOUBLE -> numbers.readDoubleBits("a number");
            case INTEGER, CAPTURE, COUNT, NUMBER -> numbers.readLong("an integer");
            case CONSTANT -> readConstant();
            case LOCAL -> locals.read(tokens);
            case TARGET -> labels.read().operand();
            case CALLEE, FUNCTION -> module.functions().read(tokens);
            case HOST -> module.readHost();
            case TABLE, AUX -> NumberParser.isInteger(tokens.peek()) ? numbers.readLong("a table") : readTable();
        };
    }

    private int readConstant() {
        return tokens.peek().isWordFrom('@')
                ? constants.indexOf(tokens.next(), tokens)
                : function.constant(new ConstantParser(tokens, module.functions()).read());
    }

    private int readTable() {
        return tokens.peek().isWordFrom('@')
                ? tables.indexOf(tokens.next(), tokens)
                : new TableParser(tokens, function, labels, locals).read();
    }
}
