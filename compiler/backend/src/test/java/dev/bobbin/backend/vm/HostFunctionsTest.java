package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.ValueArray;
import dev.bobbin.vm.Vm;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostFunctionsTest {
    private static final IllegalStateException FAILURE = new IllegalStateException("broken");
    private static final Hosts HOSTS = Hosts.none()
            .with("half", HostFunction.ofDouble(() -> 0.5))
            .with("negate", HostFunction.ofUnaryDouble(x -> -x))
            .with("minus", HostFunction.ofBinaryDouble((a, b) -> a - b))
            .with("next", HostFunction.ofUnaryLong(n -> n + 1))
            .with("floor_mod", HostFunction.ofBinaryLong(Math::floorMod))
            .with("invert", HostFunction.of(1, call -> call.returnBoolean(!call.booleanAt(0))))
            .with("boxed", HostFunction.of(0, call -> call.returnValue((short) 3)))
            .with("nothing", HostFunction.of(1, call -> {}))
            .with("beyond", HostFunction.of(1, call -> call.valueAt(1)))
            .with("costly", HostFunction.of(0, call -> call.charge(Long.MAX_VALUE, 0)))
            .with("fail", HostFunction.of(0, call -> {
                throw FAILURE;
            }))
            .with("apply", HostFunction.of(2, call -> {
                Object result = call.callNested((Closure) call.valueAt(0), call.valueAt(1));
                call.returnValue(ValueArray.of(result, call.valueAt(1)));
            }))
            .with("shield", HostFunction.of(1, call -> {
                try {
                    call.callNested((Closure) call.valueAt(0));
                } catch (BobbinException error) {
                    call.returnValue(error.code().name());
                }
            }));

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            call_host half 0/call_host negate 1                                    | -0.5
            push_int 5/push 2/call_host minus 2                                    | 3.0
            push_int 9007199254740992/call_host next 1                             | 9007199254740993
            push_int -7/push 2/call_host floor_mod 2                               | 1
            push 0.5/call_host next 1                                              | TYPE_MISMATCH at main:2
            push_true/call_host invert 1                                           | false
            push_null/call_host invert 1                                           | TYPE_MISMATCH at main:2
            call_host boxed 0/push_int 2/div                                       | 1
            .inputs double/call_host boxed 0/push_int 2/div                        | 1.5
            push_int 1/call_host nothing 1                                         | null
            push_int 1/call_host beyond 1                                          | HOST_FAILED at main:2
            push_int 1/push_int 0/call_host floor_mod 2                            | HOST_FAILED at main:3
            a: call_host fail 0/b: pop/push_int 1/.catch a b b                     | 1
            a: call_host costly 0/b:/.catch a b b                                  | FUEL at main:1
            """)
    void gives(String text, String expected) {
        assertEquals(expected, Runs.outcome(text, HOSTS, Limits.defaults()).result());
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            push_int 4/call_host apply 2           | x/load x/call_host next 1       | [5, 4]
            push_int 4/call_host apply 2           | x/load x/throw                  | THROWN at f:7 main:4
            push_int 4/call_host apply 2           | x y/load x                      | WRONG_ARGUMENT_COUNT at main:4
            call_host shield 1/push_int 1/array_of 2 | /push_int 1/push_null/add     | ["TYPE_MISMATCH", 1]
            call_host shield 1                     | /a: jump a                      | FUEL at f:5 main:3
            """)
    void callsBackIntoTheScript(String main, String callee, String expected) {
        String text = ".function main/closure f/" + main + "/.function f " + callee;
        assertEquals(
                expected,
                Runs.outcome(text, HOSTS, Limits.defaults().withFuel(50_000)).result());
    }

    @Test
    void aFailureKeepsItsCause() {
        RunException error = assertThrows(RunException.class, load("call_host fail 0")::run);
        assertSame(FAILURE, error.getCause());
        assertEquals("host function 'fail' failed: " + FAILURE, error.reason());
    }

    @Test
    void primitivesPassUnboxed() {
        int turns = 100_000;
        Vm vm = load("push_int 1000/a: call_host half 0/push 7/call_host minus 2/pop/call_host next 1/dup/push_int "
                + turns + "/lt/jump_if a");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        vm.runLong();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertEquals(turns, vm.runLong());
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        assertTrue(bytes < turns, bytes + " bytes");
    }

    private static Vm load(String text) {
        return new Vm().load(Runs.link(Variant.COMPACT_FUSED, text, HOSTS));
    }
}
