package dev.bobbin.stress.fuzz;

import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.streams.Pieces;
import dev.bobbin.stress.streams.StreamRun;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.walc.Walc;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.agrona.concurrent.UnsafeBuffer;

/** Raw streams: every source gives the result or the first fault that a naive reading of the format does. */
public final class StreamTarget implements FuzzTarget {
    private static final int PUSH_BYTES = 9;
    private static final int LAST_OPCODE = 5;

    private final Vm vm = new Vm();

    @Override
    public String name() {
        return "stream";
    }

    @Override
    public List<byte[]> seeds() {
        return Stream.of("1", "1 + 2 - 3 * 4 / 5 ** 6", "1 - (2 * (3 + (4 / (5 - 0.5))))", "0 * -1 + 1e308 * 10; 7 / 2")
                .map(text -> Walc.generate(Walc.parse(text)))
                .toList();
    }

    @Override
    public boolean accepts(byte[] input) throws IOException {
        String expected = naiveOutcome(input);
        InputStream ragged = Pieces.ragged(input, new SplittableRandom(input.length));
        require(expected, () -> vm.runStream(input), "an array");
        require(expected, () -> vm.runStream(ByteBuffer.wrap(input)), "a ByteBuffer");
        require(expected, () -> vm.runStream(new UnsafeBuffer(input)), "a DirectBuffer");
        require(expected, () -> vm.runStream("input", ragged), "ragged reads");
        boolean accepted = !expected.contains(" at ");
        if (accepted) {
            Program linked = Program.link(BytecodeModule.ofStream("input", input), Hosts.none());
            require(expected, () -> vm.load(linked).runDouble(), "a module");
        }
        return accepted;
    }

    private static void require(String expected, StreamRun run, String source) throws IOException {
        Failure.requireEqual(expected, StreamRun.outcome(run), "from " + source);
    }

    private static String naiveOutcome(byte[] input) {
        ByteBuffer bytes = ByteBuffer.wrap(input).order(ByteOrder.LITTLE_ENDIAN);
        Deque<Double> stack = new ArrayDeque<>();
        while (bytes.hasRemaining()) {
            int at = bytes.position();
            int code = bytes.get() & 0xFF;
            if (code > LAST_OPCODE) {
                return StreamRun.fault(ErrorCode.UNKNOWN_OPCODE, at);
            } else if (code == 0 && input.length - at < PUSH_BYTES) {
                return StreamRun.fault(ErrorCode.TRUNCATED, at);
            } else if (code == 0) {
                stack.push(bytes.getDouble());
            } else if (stack.size() < 2) {
                return StreamRun.fault(ErrorCode.STACK_UNDERFLOW, at);
            } else if (code == 4 && stack.getFirst() == 0) {
                return StreamRun.fault(ErrorCode.DIVISION_BY_ZERO, at);
            } else {
                double right = stack.pop();
                stack.push(apply(code, stack.pop(), right));
            }
        }
        return stack.isEmpty() ? StreamRun.fault(ErrorCode.NO_RESULT, 0) : Double.toString(stack.pop());
    }

    private static double apply(int code, double left, double right) {
        return switch (code) {
            case 1 -> left + right;
            case 2 -> left - right;
            case 3 -> left * right;
            case 4 -> left / right;
            // IEEE-754 gives 1 in these cases, where Java gives NaN.
            default -> left == 1 || (left == -1 && Double.isInfinite(right)) ? 1 : Math.pow(left, right);
        };
    }
}
