package dev.bobbin.stress.streams;

import java.util.Locale;
import java.util.SplittableRandom;

/** How the pushes and operators of a stream follow each other. */
enum Shape {
    /** A push and an operator in turn. */
    CHAIN {
        @Override
        void writeTerm(Block block, SplittableRandom random) {
            block.pushAny();
            for (int left = random.nextInt(16, 48); left > 0; left--) {
                block.pushAny();
                block.operate(false);
            }
        }
    },
    /** Random trees of all five operators. */
    TREES {
        @Override
        void writeTerm(Block block, SplittableRandom random) {
            for (int left = random.nextInt(2, 24); left > 0 || block.depth() > 1; ) {
                if (left > 0 && (block.depth() < 2 || random.nextBoolean())) {
                    block.pushAny();
                    left--;
                } else {
                    block.operate(true);
                }
            }
        }
    },
    /** Thousands of pushes, and then as many operators. */
    DEEP {
        @Override
        void writeTerm(Block block, SplittableRandom random) {
            for (int left = random.nextInt(1000, 5000); left > 0; left--) {
                block.pushAny();
            }
            while (block.depth() > 1) {
                block.operate(false);
            }
        }
    };

    /** Writes an expression, leaving one value. */
    abstract void writeTerm(Block block, SplittableRandom random);

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
