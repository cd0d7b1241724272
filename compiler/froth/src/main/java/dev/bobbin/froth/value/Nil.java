package dev.bobbin.froth.value;

/** The empty list. */
public enum Nil {
    NIL
}
