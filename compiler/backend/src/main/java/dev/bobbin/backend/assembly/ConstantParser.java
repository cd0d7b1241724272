package dev.bobbin.backend.assembly;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads a constant of any kind. */
final class ConstantParser {
    private static final String WANTED = "a constant";
    private static final String BYTES = "bytes(";

    private final Tokens tokens;
    private final NumberParser numbers;
    private final NameTable functions;

    ConstantParser(Tokens tokens, NameTable functions) {
        this.tokens = tokens;
        this.functions = functions;
        this.numbers = new NumberParser(tokens);
    }

    Constant read() {
        return read(0);
    }

    private Constant read(int depth) {
        Token token = tokens.peek();
        if (token.is("[") || token.is("{")) {
            return readCollection(depth + 1);
        } else if (token.is("lambda")) {
            return readLambda(depth + 1);
        } else if (tokens.accept("chunk")) {
            return new Constant.Chunk(tokens.name("a namespace").text(), functions.readInt(tokens));
        } else if (token.kind() == Token.Kind.STRING) {
            return new Constant.Text(tokens.next().text());
        } else if (token.is("true") || token.is("false")) {
            return new Constant.Bool(tokens.next().is("true"));
        } else if (token.text().startsWith(BYTES)) {
            return readBytes();
        } else if (token.text().endsWith("n")) {
            return new Constant.BigInt(numbers.readBig(WANTED, "n"));
        } else if (NumberParser.isInteger(token)) {
            return new Constant.Int(numbers.readLong(WANTED));
        }
        return new Constant.Real(Double.longBitsToDouble(numbers.readDoubleBits(WANTED)));
    }

    /** Reads the token that opens a level of nesting. */
    private Token open(int depth) {
        Token open = tokens.next();
        if (depth > Constant.MAX_NESTING) {
            throw tokens.error(
                    ErrorCode.TOO_LARGE, open, "constants may nest at most " + Constant.MAX_NESTING + " deep");
        }
        return open;
    }

    private Constant readLambda(int depth) {
        open(depth);
        String namespace = tokens.name("a namespace").text();
        List<Constant.Parameter> parameters = new ArrayList<>();
        tokens.expect("[");
        tokens.itemsUpTo("]", () -> {
            String name = tokens.name("the name of a parameter").text();
            parameters.add(new Constant.Parameter(name, tokens.accept(":") ? read(depth) : null));
        });
        return new Constant.Lambda(namespace, parameters, functions.readInt(tokens));
    }

    private Constant readCollection(int depth) {
        Token open = open(depth);
        List<Constant> items = new ArrayList<>();
        if (open.is("[")) {
            tokens.itemsUpTo("]", () -> items.add(read(depth)));
            return new Constant.Sequence(items);
        }
        tokens.itemsUpTo("}", () -> {
            items.add(read(depth));
            tokens.expect(":");
            items.add(read(depth));
        });
        return new Constant.Dictionary(items);
    }

    private Constant readBytes() {
        Token token = tokens.next();
        String text = token.text();
        String digits = text.endsWith(")") ? text.substring(BYTES.length(), text.length() - 1) : null;
        if (digits == null || digits.length() % 2 != 0 || !NumberParser.isHex(digits)) {
            throw tokens.expected("pairs of hex digits, as in bytes(00ff),", token);
        }
        return new Constant.Binary(Bytes.copyOf(HexFormat.of().parseHex(digits)));
    }
}
