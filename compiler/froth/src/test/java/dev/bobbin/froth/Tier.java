package dev.bobbin.froth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.froth.runtime.Engine;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Encoding;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The ways in which a program can be run. None may change what it does. */
enum Tier {
    EVALUATED(Tier.NEVER, Tier.NEVER, null),
    SHARED_COMPACT(0, Tier.NEVER, Encoding.COMPACT),
    SHARED_WIDE(0, Tier.NEVER, Encoding.WIDE),
    OWN_COMPACT(0, 0, Encoding.COMPACT),
    OWN_WIDE(0, 0, Encoding.WIDE),
    EVALUATED_THEN_OWN(Tier.NEVER, 2, null),
    SHARED_THEN_OWN(0, 2, null),
    ALL_IN_TURN(2, 4, null),
    FILE_COMPACT(Tier.NEVER, Tier.NEVER, Encoding.COMPACT),
    FILE_WIDE_THEN_OWN(2, 3, Encoding.WIDE);

    static final String SOURCE_NAME = "test.froth";
    /** One of each kind, for the tests that have many cases or long ones. */
    static final List<Tier> FEW = List.of(EVALUATED, SHARED_COMPACT, OWN_WIDE, ALL_IN_TURN, FILE_COMPACT);

    private static final int NEVER = Integer.MAX_VALUE;

    private final int callsForSharedCode;
    private final int callsForOwnCode;
    private final Encoding encoding;

    Tier(int callsForSharedCode, int callsForOwnCode, Encoding encoding) {
        this.callsForSharedCode = callsForSharedCode;
        this.callsForOwnCode = callsForOwnCode;
        this.encoding = encoding;
    }

    /** What a program does, which must be the same in every tier. */
    static Outcome agreed(String program) {
        return agreed(program, Limits.defaults(), froth -> {});
    }

    static Outcome agreed(String program, Limits limits, Consumer<Froth> setUp) {
        Outcome evaluated = EVALUATED.run(program, limits, setUp);
        for (Tier tier : EnumSet.complementOf(EnumSet.of(EVALUATED))) {
            tier.check(evaluated, program, limits, setUp);
        }
        return evaluated;
    }

    /** Compiled code keeps no frame for a tail call into the library, so it may place such an error at another call. */
    void check(Outcome evaluated, String program, Limits limits, Consumer<Froth> setUp) {
        UnaryOperator<Outcome> view =
                evaluated.failedAtCall(program) ? Outcome::withoutPlace : UnaryOperator.identity();
        assertEquals(
                view.apply(evaluated), view.apply(run(program, limits, setUp)), () -> this + " differs on: " + program);
    }

    Outcome run(String program, Limits limits) {
        return run(program, limits, froth -> {});
    }

    Outcome run(String program, Limits limits, Consumer<Froth> setUp) {
        Engine engine = new Engine(limits, true);
        engine.setThresholds(callsForSharedCode, callsForOwnCode);
        CompileOptions options = CompileOptions.defaults().withEncoding(encoding);
        StringBuilder output = new StringBuilder();
        Froth froth = new Froth(engine)
                .setOutput(output)
                .setCompiling(this != EVALUATED)
                .setCompileOptions(options);
        setUp.accept(froth);
        Source source = Source.of(SOURCE_NAME, program);
        try {
            if (this == FILE_COMPACT || this == FILE_WIDE_THEN_OWN) {
                byte[] file = TbcxFile.of(Froth.compile(source, options)).toBytes();
                froth.run(TbcxFile.read("test.tbcx", file).link(Hosts.none()));
            } else {
                froth.run(source);
            }
        } catch (BobbinException error) {
            return Outcome.failure(output.toString(), error);
        }
        return Outcome.success(output.toString(), engine);
    }
}
