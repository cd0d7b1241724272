package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.code.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A literal as it is stored. */
sealed interface Literal {
    int BIGNUM = 0;
    int BOOLEAN = 1;
    int BYTEARR = 2;
    int DICT = 3;
    int DOUBLE = 4;
    int LIST = 5;
    int STRING = 6;
    int WIDEINT = 7;
    int WIDEUINT = 8;
    int LAMBDA = 9;
    int BYTECODE = 10;

    /** Its tag in the file. */
    int tag();

    /** {@link #BOOLEAN}, {@link #DOUBLE}, {@link #WIDEINT} or {@link #WIDEUINT}. */
    record Scalar(int tag, long bits) implements Literal {}

    /** {@link #BYTEARR} or {@link #STRING}. {@code text} is what the bytes spell, if that is known already. */
    record Run(int tag, Bytes bytes, @Nullable String text) implements Literal {
        Run(int tag, Bytes bytes) {
            this(tag, bytes, null);
        }
    }

    /** {@link #LIST}; or {@link #DICT}, whose keys and values stand in turn. */
    record Group(int tag, List<Literal> items) implements Literal {}

    /** The magnitude has its lowest byte first. */
    record Bignum(int sign, Bytes magnitude) implements Literal {
        static final int ZERO = 0;
        static final int POSITIVE = 1;
        static final int NEGATIVE = 2;

        @Override
        public int tag() {
            return BIGNUM;
        }
    }

    /** {@link #LAMBDA}; or {@link #BYTECODE}, which has no arguments. */
    record Body(int tag, Bytes namespace, List<Argument> arguments, Container.Block block) implements Literal {}

    /** {@code fallback} is there just when {@code hasDefault} is not zero. */
    record Argument(Bytes name, int hasDefault, @Nullable Literal fallback) {}
}
