package dev.bobbin.jmh;

import dev.bobbin.jmh.formula.ColdStart;
import dev.bobbin.jmh.formula.ColumnEvaluator;
import dev.bobbin.jmh.formula.ColumnFormula;
import dev.bobbin.jmh.formula.Evaluator;
import dev.bobbin.jmh.formula.FormulaTexts;
import dev.bobbin.jmh.formula.RowFormula;
import dev.bobbin.jmh.gate.Contest;
import dev.bobbin.jmh.gate.Peer;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Walc: a row at a time, over columns, and from text to the first result. */
public class Formula extends Suite {
    private static final List<RowFormula> ROWS = List.of(RowFormula.values());
    private static final List<ColumnFormula> COLUMNS = List.of(ColumnFormula.values());
    private static final List<FormulaTexts> TEXTS = List.of(FormulaTexts.values());

    static List<Contest<?>> contests() {
        List<Peer<RowFormula>> evaluators = List.of(
                Peer.of("exp4j", Evaluator.EXP4J).withMeanFloor(7).withFloor(5), Peer.of("Janino", Evaluator.JANINO));
        List<Peer<ColumnFormula>> loops =
                List.of(Peer.of("Java", ColumnEvaluator.JAVA).withMeanFloor(0.5));
        List<Peer<FormulaTexts>> compilers =
                List.of(Peer.of("Janino", ColdStart.JANINO).withFloor(36), Peer.of("exp4j", ColdStart.EXP4J));
        return List.of(
                new Contest<>(Formula.class, "evaluate", ROWS, Evaluator.BOBBIN, evaluators),
                new Contest<>(Formula.class, "columns", COLUMNS, ColumnEvaluator.BOBBIN, loops),
                new Contest<>(Formula.class, "firstResult", TEXTS, ColdStart.BOBBIN, compilers));
    }

    /** Sets every input of a compiled formula to a new value, and evaluates it. */
    @Benchmark
    public double evaluate(OneRow stage) {
        return stage.run();
    }

    /** Evaluates a compiled formula on 65,536 rows. */
    @Benchmark
    public double columns(AllRows stage) {
        return stage.run();
    }

    /** Compiles a formula and evaluates it once. A compiler is much code, which HotSpot takes long to warm up. */
    @Benchmark
    @Warmup(iterations = 8, time = 1)
    public double firstResult(FromText stage) {
        return stage.run();
    }

    /** A formula on an evaluator. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class OneRow extends Stage {
        @Param
        public RowFormula task;

        @Param
        public Evaluator engine;

        @Setup
        public void setUp() {
            prepare(engine, task, ROWS);
        }
    }

    /** A formula and its columns on an evaluator. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class AllRows extends Stage {
        @Param
        public ColumnFormula task;

        @Param
        public ColumnEvaluator engine;

        @Setup
        public void setUp() {
            prepare(engine, task, COLUMNS);
        }
    }

    /** The texts of the formulas, and a compiler. */
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters.
    public static class FromText extends Stage {
        @Param
        public FormulaTexts task;

        @Param
        public ColdStart engine;

        @Setup
        public void setUp() {
            prepare(engine, task, TEXTS);
        }
    }
}
