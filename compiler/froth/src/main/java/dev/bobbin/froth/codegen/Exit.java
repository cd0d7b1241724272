package dev.bobbin.froth.codegen;

/** Where a path goes when it has run the last term of a function. */
interface Exit {
    /** Ends the path. */
    void arrive();
}
