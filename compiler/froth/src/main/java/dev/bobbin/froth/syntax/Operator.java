package dev.bobbin.froth.syntax;

import java.util.List;

/** The built-in operators. Programs can see their order, which is that of their intern ids. */
public enum Operator {
    PRINT("print", 1, 0),
    ENV("env", 0, -1),
    ADD("+", 2, 1),
    SUBTRACT("-", 2, 1),
    MULTIPLY("*", 2, 1),
    GREATER(">", 2, 1),
    LESS("<", 2, 1),
    AT_LEAST(">=", 2, 1),
    AT_MOST("<=", 2, 1),
    GET("@", 2, 1),
    SIZE("#", 1, 1),
    EQUAL("=", 2, 1),
    CHOOSE("?", 3, 1),
    NIL(".", 0, 1),
    CONS(",", 2, 1),
    HEAD("fst", 1, 1),
    TAIL("snd", 1, 1),
    WRITE("write", 1, 0),
    WRITE_FILE("fwrite", 2, 0),
    EMPTY_MAP("$", 0, 1),
    KEYS("keys", 1, 1),
    PUT(":", 3, 1),
    HAS("in", 2, 1),
    DELETE("delete", 2, 1),
    IS_INT("isInt", 1, 1),
    IS_STRING("isString", 1, 1),
    IS_ARRAY("isArray", 1, 1),
    IS_MAP("isMap", 1, 1),
    IS_NIL("isNil", 1, 1),
    IS_CONS("isCons", 1, 1),
    IS_IDENT("isIdent", 1, 1),
    IS_BINDER("isBinder", 1, 1),
    IS_FUNC("isFunc", 1, 1),
    IS_GEN("isGen", 1, 1),
    IS_QUOTE("isQuote", 1, 1),
    IS_APPLY("isApply", 1, 1),
    IS_VALUE("isValue", 1, 1),
    UNWRAP("unwrap", 1, 1),
    INTERN("intern", 1, 1),
    ID_TO_STRING("idToString", 1, 1),
    ID_TO_IDENT("idToIdent", 1, 1),
    ID_TO_BINDER("idToBinder", 1, 1),
    IS_OPERATOR("isOperator", 1, 1),
    ARITY("arity", 1, 1),
    STACK("stack", 0, -1),
    IMPORT("import", 1, -1),
    TIME("time", 0, 1),
    RESTORE("restore", 1, -1),
    CLOSE("close", 2, 1),
    OPEN("open", 1, 2),
    IS_CLOSURE("isClosure", 1, 1),
    PEEK("peek", 1, 1),
    POKE("poke", 2, 0),
    REF("ref", 1, 1),
    DEREF("deref", 1, 1),
    APPLY_OPERATOR("applyOperator", 1, -1),
    WRAP("wrap", 1, 1),
    MAKE_FUNC("mkFunc", 1, 1),
    MAKE_GEN("mkGen", 1, 1);

    /** All of them, by number. */
    public static final List<Operator> ALL = List.of(values());

    /** Its name in a program. */
    public final String text;

    /** How many values it takes. */
    public final int arity;

    /** How many values it leaves; or -1 if it needs more than its operands, such as the environment. */
    public final int results;

    Operator(String text, int arity, int results) {
        this.text = text;
        this.arity = arity;
        this.results = results;
    }

    /** Its intern id. */
    @SuppressWarnings("EnumOrdinal") // The language fixes the order.
    public int number() {
        return ordinal();
    }

    /** What stands for it in a set of operators, which fits one long. */
    public long bit() {
        return 1L << number();
    }
}
