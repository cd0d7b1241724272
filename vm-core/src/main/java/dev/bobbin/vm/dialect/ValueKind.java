package dev.bobbin.vm.dialect;

/** The kinds of value that a stack holds. All but references are unboxed. */
public enum ValueKind {
    /** A 64-bit integer. */
    INTEGER,
    /** A double. */
    DOUBLE,
    /** True or false. */
    BOOLEAN,
    /** Null. */
    NULL,
    /** Any Java object. */
    REFERENCE
}
