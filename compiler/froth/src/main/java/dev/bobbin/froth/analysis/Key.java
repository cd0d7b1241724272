package dev.bobbin.froth.analysis;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Symbols;
import java.util.Locale;

/** The keys of nodes. In Froth each is spelt in lower case with hyphens. */
public enum Key {
    TERM,
    BODY,
    IS_OPERATOR,
    IS_BOUND,
    IS_LIVE,
    IS_USED,
    SLOT,
    LEAVE_FRAME,
    IS_TAIL_CALL,
    SAVE_CONTEXT,
    RESTORE_CONTEXT,
    SAVE_RETURN,
    RESTORE_RETURN,
    CTX_SAVE_SLOT,
    RP_SAVE_SLOT,
    BOUND_SET,
    FREE_VARS,
    FREE_VARS_MAP,
    FREE_VARS_ARRAY,
    DEAD_SET,
    MAX_SLOTS,
    NEEDS_FRAME,
    NEEDS_CTX_SAVE,
    OUTER_SHADOWED_OPS,
    OUTER_FREE_VARS_MAP,
    OUTER_BOUND_VARS_MAP,
    FUNC_ADDR;

    /** Its name in Froth. */
    public Symbol in(Symbols symbols) {
        return symbols.of(name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
