package dev.bobbin.backend.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.Cancellation;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.Vm;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Memory, output, deadline and cancellation. In the texts, {@code /} stands for a line end. */
class LimitsTest {
    private static final Limits UNFUELLED = Limits.defaults().withFuel(Limits.UNLIMITED);
    private static final List<String> ENDLESS = List.of(
            "a: jump a",
            "a: push_true/jump_if a/push_null",
            "a: push_int 1/switch {1: a}/push_null",
            "a: push_const \"k\"/switch {\"k\": a}/push_null",
            "jump a/h: pop/a: push_null/throw/b:/.catch a b h",
            "jump a/h: pop/a: push_int 1/push_int 0/div/b:/.catch a b h",
            "tail_call work",
            "closure work/tail_call_value 0",
            "a: push_int 100/push_null/new_array/pop/jump a");

    private final CountDownLatch started = new CountDownLatch(1);
    private final StringBuilder output = new StringBuilder();

    @ParameterizedTest(name = "{0} needs {1} bytes")
    @CsvSource(delimiter = '|', textBlock = """
            push_int 1000/push_null/new_array                                   | 16080
            push_int 1000/push_null/new_array/push_int 500/push_null/new_array  | 24160
            push_int 1000/push_null/new_array/pop/push_int 500/push_null/new_array | 16080
            push_int 1/push_int 2/array_of 2                                    | 112
            push_int 1000/push_null/new_array/dup/push_int 500/swap/new_array   | 24160
            push_int 1000/push_null/new_array/data_push/push_int 500/push_null/new_array | 24160
            push_int 5000/call_host text 1/push_int 500/push_null/new_array     | 18120
            """)
    void memoryAtItsEdge(String body, long bytes) {
        Program program = guarded(body);
        Vm enough = new Vm(Limits.defaults().withMemory(bytes)).load(program);
        for (int run = 0; run < 3; run++) {
            assertNotNull(enough.run());
        }
        assertStops(ErrorCode.MEMORY, new Vm(Limits.defaults().withMemory(bytes - 1)), program);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "push_int 100/push_null/new_array/store kept",
                "push_int 900/call_host text 1/store kept",
                "closure work/store kept/push_int 100/push_null/new_array/pop",
                "push_int 1/push_null/new_array/dup/store kept/push_int 0/load kept/array_set",
                "push_int 100/push_null/new_array/data_push/data_pop/pop",
                "jump t/c: pop/jump d/t: push_int 100/push_null/new_array/throw/d:/.catch t d c"
            })
    void garbageIsNotCounted(String step) {
        String loop = ".locals i kept/push_int 0/store i/a:/" + step
                + "/load i/push_int 1/add/dup/store i/push_int 20000/lt/jump_if a/load i";
        assertEquals(
                20_000,
                new Vm(Limits.defaults().withMemory(8192)).load(guarded(loop)).runLong());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".locals c/push_null/store c/a: load c/array_of 1/store c/jump a",
                ".locals c/push_null/store c/a: load c/closure holder/store c/jump a",
                ".locals c/push_null/store c/a: load c/push_int 50/call_host text 1/array_of 2/store c/jump a",
                "a: push_int 1/data_push/jump a",
                "call work/array_of 1",
                "push_int 0x7fffffffffffffff/push_null/new_array"
            })
    void whatIsHeldIsCounted(String body) {
        assertStops(
                ErrorCode.MEMORY,
                new Vm(UNFUELLED.withMemory(4 << 20).withCallDepth(Integer.MAX_VALUE)),
                guarded(body));
    }

    @Test
    void manyObjectsAreEachCountedOnce() {
        // Each link holds the one before it twice, and counts as 80 + 2 * 16 bytes.
        Program chain = guarded(".locals i c/push_int 50000/store i/push_null/store c/a: load c/dup/array_of 2/store c"
                + "/load i/push_int 1/sub/dup/store i/push_int 0/gt/jump_if a"
                + "/push_int 100000/push_null/new_array/pop/push_int 100000/push_null/new_array/array_length");
        long bytes = 50_000 * 112 + 1_600_080;
        assertEquals(
                100_000, new Vm(Limits.defaults().withMemory(bytes)).load(chain).runLong());
        assertStops(ErrorCode.MEMORY, new Vm(Limits.defaults().withMemory(bytes - 1)), chain);
    }

    @Test
    void aStreamDoesNotMakeTheVmForgetWhatItsEngineHolds() {
        long[] held = {0};
        Sized engine = () -> held[0];
        HostFunction hoard = HostFunction.of(0, call -> {
            call.charge(0, 600);
            held[0] += 600;
        });
        Vm vm = new Vm(Limits.defaults().withMemory(1000))
                .setEngine(engine)
                .load(compile("call_host hoard 0", CompileOptions.defaults().withFunction("hoard", hoard)));
        vm.run();
        assertEquals(0, vm.runStream(new byte[9]));
        assertEquals(
                ErrorCode.MEMORY, assertThrows(LimitException.class, vm::run).code());
    }

    @Test
    void outputAtItsEdge() {
        Program program = guarded("push_const \"abc\"/call_host write 1/push_const \"de\"/call_host write 1");
        Vm enough = new Vm(Limits.defaults().withOutput(5)).setOutput(output).load(program);
        enough.run();
        enough.run();
        assertStops(ErrorCode.OUTPUT, new Vm(Limits.defaults().withOutput(4)).setOutput(output), program);
        assertEquals("abcde" + "abcde" + "abc", output.toString());
    }

    @Test
    void aHostFunctionGainsNothingBySwallowingALimit() {
        HostFunction greedy =
                HostFunction.of(0, call -> assertThrows(LimitException.class, () -> call.charge(0, 2000)));
        Program program =
                compile("call_host greedy 0", CompileOptions.defaults().withFunction("greedy", greedy));
        Vm vm = new Vm(Limits.defaults().withMemory(1000)).load(program);
        assertEquals(
                ErrorCode.MEMORY, assertThrows(LimitException.class, vm::run).code());
    }

    static List<String> endless() {
        return ENDLESS;
    }

    @ParameterizedTest
    @MethodSource("endless")
    void theDeadlineEndsEveryKindOfLoop(String body) {
        Vm vm = new Vm(UNFUELLED.withTimeout(Duration.ofMillis(10))).load(guarded(body));
        assertLimit(ErrorCode.DEADLINE, assertThrows(LimitException.class, vm::run));
        assertWorks(vm);
    }

    static Stream<Arguments> waysToCancel() {
        return Stream.of("cancel", "switch", "interrupt")
                .flatMap(how -> ENDLESS.stream().map(body -> Arguments.of(how, body)));
    }

    @ParameterizedTest
    @MethodSource("waysToCancel")
    void anotherThreadEndsEveryKindOfLoop(String how, String body)
            throws InterruptedException, ExecutionException, TimeoutException {
        Cancellation cancellation = new Cancellation();
        Vm vm = new Vm(UNFUELLED.withCancellation(cancellation)).load(guarded(body));
        FutureTask<Boolean> run = new FutureTask<>(() -> {
            assertLimit(ErrorCode.CANCELLED, assertThrows(LimitException.class, vm::run));
            return Thread.interrupted();
        });
        Thread thread = new Thread(run);
        thread.setDaemon(true);
        thread.start();
        assertTrue(started.await(1, TimeUnit.MINUTES));
        switch (how) {
            case "cancel" -> assertTrue(vm.cancel());
            case "switch" -> cancellation.cancel();
            default -> thread.interrupt();
        }
        assertEquals(how.equals("interrupt"), run.get(1, TimeUnit.MINUTES));
        assertFalse(vm.cancel());
        if (cancellation.isCancelled()) {
            vm.load(compile("push 1", CompileOptions.defaults()));
            assertEquals(
                    ErrorCode.CANCELLED,
                    assertThrows(LimitException.class, vm::run).code());
        } else {
            assertWorks(vm);
        }
    }

    private static void assertStops(ErrorCode code, Vm vm, Program program) {
        assertLimit(code, assertThrows(LimitException.class, vm.load(program)::run));
        assertWorks(vm);
    }

    private static void assertLimit(ErrorCode code, LimitException error) {
        assertEquals(code, error.code());
        assertFalse(error.scriptStack().isEmpty());
        assertEquals(error.position(), error.scriptStack().get(0).position());
    }

    private static void assertWorks(Vm vm) {
        Program next = compile(
                ".function main/push_int 6/call f/.function f x/load x/push_int 7/mul", CompileOptions.defaults());
        assertEquals(42, vm.load(next).runLong());
    }

    /** The body as a function {@code work}, under a handler that would turn any error it could catch into null. */
    private Program guarded(String body) {
        HostFunction text = HostFunction.of(1, call -> {
            call.charge(call.longAt(0), 40 + 2 * call.longAt(0));
            call.returnValue("x".repeat((int) call.longAt(0)));
        });
        return compile(
                ".function main/call_host start 0/pop/a: call work/b: return/h: push_null/return/.catch a b h"
                        + "/.function holder/.captures 1/load_capture 0/.function work/" + body,
                CompileOptions.defaults()
                        .withFunction("start", HostFunction.of(0, call -> started.countDown()))
                        .withFunction("write", HostFunction.of(1, call -> call.write(String.valueOf(call.valueAt(0)))))
                        .withFunction("text", text));
    }

    private static Program compile(String text, CompileOptions options) {
        return Assembler.compile(Source.of("limit.basm", text.replace('/', '\n')), options);
    }
}
