package dev.bobbin.vm.code;

import dev.bobbin.vm.ValueText;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How names, numbers and constants are spelt in assembly text. */
final class Literals {
    /** Reading decimal digits takes quadratic time, so larger integers are written in hexadecimal. */
    private static final int MOST_DECIMAL_BITS = 1024;

    private Literals() {}

    /** The name itself if it is a plain word, or else quoted. */
    static String name(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean letter = c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            if (!letter && (i == 0 || !(c == '.' || c == '-' || (c >= '0' && c <= '9')))) {
                return quoted(name);
            }
        }
        return name.isEmpty() ? quoted(name) : name;
    }

    static String quoted(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        text.codePoints().forEach(c -> escape(c, out));
        return out.append('"').toString();
    }

    /** A double with all its bits, which for a NaN other than Java's means spelling them out. */
    static String real(long bits) {
        double value = Double.longBitsToDouble(bits);
        boolean unusual = Double.isNaN(value) && bits != Double.doubleToLongBits(value);
        return unusual ? "NaN(" + Long.toHexString(bits) + ")" : ValueText.of(value);
    }

    /** The text of a constant, or null if it nests deeper than {@link Constant#MAX_NESTING}. */
    static @Nullable String constant(Constant constant, References functions) {
        StringBuilder out = new StringBuilder();
        return write(constant, functions, 0, out) ? out.toString() : null;
    }

    private static boolean write(Constant constant, References functions, int depth, StringBuilder out) {
        if (constant instanceof Constant.Sequence list) {
            return writeItems(list.items(), false, functions, depth + 1, out);
        } else if (constant instanceof Constant.Dictionary dictionary) {
            return writeItems(dictionary.keysAndValues(), true, functions, depth + 1, out);
        } else if (constant instanceof Constant.Lambda lambda) {
            return writeLambda(lambda, functions, depth + 1, out);
        } else if (constant instanceof Constant.Chunk chunk) {
            out.append("chunk ").append(quoted(chunk.namespace())).append(' ').append(functions.of(chunk.function()));
        } else if (constant instanceof Constant.Real real) {
            String digits = real(Double.doubleToRawLongBits(real.value()));
            boolean looksWhole = digits.chars().allMatch(c -> c == '-' || (c >= '0' && c <= '9'));
            out.append(digits).append(looksWhole ? ".0" : "");
        } else if (constant instanceof Constant.Int integer) {
            out.append(integer.value());
        } else if (constant instanceof Constant.Bool flag) {
            out.append(flag.value());
        } else if (constant instanceof Constant.Text text) {
            out.append(quoted(text.value()));
        } else if (constant instanceof Constant.BigInt big) {
            out.append(digits(big.value())).append('n');
        } else {
            out.append("bytes(").append(((Constant.Binary) constant).value()).append(')');
        }
        return true;
    }

    private static boolean writeItems(
            List<Constant> items, boolean pairs, References functions, int depth, StringBuilder out) {
        if (depth > Constant.MAX_NESTING) {
            return false;
        }
        out.append(pairs ? '{' : '[');
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                out.append(pairs && i % 2 == 1 ? ": " : ", ");
            }
            if (!write(items.get(i), functions, depth, out)) {
                return false;
            }
        }
        out.append(pairs ? '}' : ']');
        return true;
    }

    private static boolean writeLambda(Constant.Lambda lambda, References functions, int depth, StringBuilder out) {
        if (depth > Constant.MAX_NESTING) {
            return false;
        }
        out.append("lambda ").append(quoted(lambda.namespace())).append(" [");
        String separator = "";
        for (Constant.Parameter parameter : lambda.parameters()) {
            out.append(separator).append(name(parameter.name()));
            separator = ", ";
            if (parameter.fallback() != null && !write(parameter.fallback(), functions, depth, out.append(": "))) {
                return false;
            }
        }
        out.append("] ").append(functions.of(lambda.function()));
        return true;
    }

    private static String digits(BigInteger value) {
        if (value.bitLength() <= MOST_DECIMAL_BITS) {
            return value.toString();
        }
        return (value.signum() < 0 ? "-0x" : "0x")
                + HexFormat.of().formatHex(value.abs().toByteArray());
    }

    private static void escape(int c, StringBuilder out) {
        switch (c) {
            case '"', '\\' -> out.append('\\').append((char) c);
            case '\n' -> out.append("\\n");
            case '\r' -> out.append("\\r");
            case '\t' -> out.append("\\t");
            default -> {
                if (isVisible(c)) {
                    out.appendCodePoint(c);
                } else {
                    for (char unit : Character.toChars(c)) {
                        out.append("\\u").append(HexFormat.of().toHexDigits(unit));
                    }
                }
            }
        }
    }

    private static boolean isVisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }
}
