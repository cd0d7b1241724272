package dev.bobbin.walc.columns;

/**
 * The loops that HotSpot vectorises. Each is a method of its own so that it is compiled by itself, with no branch
 * that depends on a row. On JDK 17 every array in such a loop must be indexed by the same variable, with no offset.
 */
enum Loop {
    COPY {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = step.a(i);
            }
        }
    },
    SUM {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = step.sum(i);
            }
        }
    },
    PRODUCT {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = step.product(i);
            }
        }
    },
    SQUARED_SUM {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = step.squaredSum(i);
            }
        }
    },
    PLUS_SUM {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = step.outer(step.a(i) + step.sum(i));
            }
        }
    },
    PLUS_PRODUCT {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = step.outer(step.a(i) + step.product(i));
            }
        }
    },
    PLUS_SQUARED_SUM {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = step.outer(step.a(i) + step.squaredSum(i));
            }
        }
    },
    TIMES_SUM {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = step.outer(step.a(i) * step.sum(i));
            }
        }
    },
    TIMES_PRODUCT {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = step.outer(step.a(i) * step.product(i));
            }
        }
    },
    OVER_TERM {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                step.divide(i, step.a(i), step.b(i));
            }
        }
    },
    OVER_SUM {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                step.divide(i, step.a(i), step.sum(i));
            }
        }
    },
    SCALAR_OVER {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                step.divide(i, step.scalar(), step.a(i));
            }
        }
    },
    OVER_SCALAR {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = step.a(i) / step.scalar();
            }
        }
    },
    ROOT {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = Math.sqrt(step.a(i));
            }
        }
    },
    ROOT_PLUS_PRODUCT {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = Math.sqrt(step.a(i) + step.product(i));
            }
        }
    },
    ROOT_PLUS_SQUARED_SUM {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = Math.sqrt(step.a(i) + step.squaredSum(i));
            }
        }
    },
    ABS {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = Math.abs(step.a(i));
            }
        }
    },
    FLOOR {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = Math.floor(step.a(i));
            }
        }
    },
    CEIL {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = Math.ceil(step.a(i));
            }
        }
    },
    MIN {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = Math.min(step.a(i), step.b(i));
            }
        }
    },
    MAX {
        @Override
        void run(LoopStep step, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = Math.max(step.a(i), step.b(i));
            }
        }
    };

    abstract void run(LoopStep step, double[] out, int from, int to);

    /** Whether it divides by a value that differs from row to row. */
    boolean checksDivisors() {
        return this == OVER_TERM || this == OVER_SUM || this == SCALAR_OVER;
    }
}
