package dev.bobbin.stress.load;

import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import dev.bobbin.stress.harness.Memory;
import dev.bobbin.stress.harness.Scenario;
import dev.bobbin.stress.harness.Trial;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.walc.Walc;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** Formulas compiled, run and dropped, half of them broken, with far more code in all than direct memory holds. */
public final class Churn implements Scenario {
    /** So few that direct memory fills up between two samples, each of which collects. */
    private static final int SAMPLES = 4;

    private static final int SURVIVORS = 32;
    private static final int SURVIVOR_SPACING = 200;
    private static final long MOST_GROWTH = 512 << 10;
    private static final int MOST_COLLECTIONS = 50;

    /** What breaks a formula when added to its end. */
    private record Damage(String text, ErrorCode code) {}

    private static final List<Damage> DAMAGES = List.of(
            new Damage(" +", ErrorCode.SYNTAX),
            new Damage(")", ErrorCode.SYNTAX),
            new Damage(" + nothing(x)", ErrorCode.UNKNOWN_NAME),
            new Damage(" + sqrt(x, y)", ErrorCode.WRONG_ARGUMENT_COUNT),
            new Damage(" + z", ErrorCode.UNSET_VARIABLE),
            new Damage(" + 1 / (x - x)", ErrorCode.DIVISION_BY_ZERO));

    private record Survivor(Program program, double value) {}

    @Override
    public String name() {
        return "churn";
    }

    @Override
    public List<String> jvmFlags() {
        return List.of("-Xmx256m", "-XX:MaxDirectMemorySize=16m");
    }

    @Override
    public void run(Trial trial) throws Exception {
        int count = trial.scale(40_000, 200_000);
        Vm vm = new Vm();
        Deque<Survivor> survivors = new ArrayDeque<>();
        List<Long> held = new ArrayList<>();
        long ran = trial.cases(count, (number, random) -> {
            Sum sum = Sum.random(random, random.nextInt(1, 30));
            if (number % 2 == 1) {
                checkBroken(vm, sum, DAMAGES.get(random.nextInt(DAMAGES.size())));
            } else {
                Program program = Walc.compile(sum.text());
                Failure.requireEqual(sum.value(), evaluate(vm, program), sum.text());
                if (number % SURVIVOR_SPACING == 0) {
                    survivors.addLast(new Survivor(program, sum.value()));
                }
            }
            if (survivors.size() > SURVIVORS) {
                Survivor oldest = survivors.removeFirst();
                Failure.requireEqual(
                        oldest.value(), evaluate(vm, oldest.program()), "a program that outlived its neighbours");
            }
            if ((number + 1) % (count / SAMPLES) == 0) {
                held.add(sample(held));
            }
        });
        trial.report(
                Figures.count(ran) + " formulas, half broken",
                "held after each quarter: " + held.stream().map(Figures::bytes).collect(Collectors.joining(", ")));
        trial.reportPeakMemory();
    }

    private static double evaluate(Vm vm, Program program) {
        return vm.load(program).set("x", Sum.X).set("y", Sum.Y).runDouble();
    }

    private static void checkBroken(Vm vm, Sum sum, Damage damage) {
        String text = sum.text() + damage.text();
        try {
            throw new Failure(text + " gave " + evaluate(vm, Walc.compile(text)));
        } catch (BobbinException error) {
            Failure.requireEqual(damage.code(), error.code(), text);
        }
    }

    /** Heap and direct memory that a collection leaves. Another thread frees the latter, so it is given time. */
    private static long sample(List<Long> earlier) throws InterruptedException {
        long allowed = earlier.isEmpty() ? Long.MAX_VALUE : earlier.get(0) + MOST_GROWTH;
        long previous = -1;
        long held = 0;
        for (int attempt = 0; attempt < MOST_COLLECTIONS; attempt++) {
            System.gc();
            long heap = Memory.heap();
            Thread.sleep(50);
            long direct = Memory.direct();
            held = heap + direct;
            if (direct == previous && held <= allowed) {
                return held;
            }
            previous = direct;
        }
        throw new Failure("memory does not level off: " + earlier + " bytes, and then " + held);
    }
}
