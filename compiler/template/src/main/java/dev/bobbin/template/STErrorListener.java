package dev.bobbin.template;

import dev.bobbin.template.misc.STMessage;

/** Is told of errors, after which compiling or rendering goes on. Every thread that uses its group calls it. */
public interface STErrorListener {
    /** A fault in a template or group. */
    void compileTimeError(STMessage message);

    /** A fault in rendering. */
    void runTimeError(STMessage message);

    /** A file could not be read, or the output not written. */
    @SuppressWarnings("checkstyle:MethodName")
    void IOError(STMessage message);

    /** Anything else. */
    void internalError(STMessage message);
}
