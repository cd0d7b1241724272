package dev.bobbin.vm.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A stream means the same from every source, wherever its chunks end. */
class StreamTest {
    private static final int CHUNK = 1 << 15;
    private static final List<String> NUMBERS = List.of(
            "0", "-0", "1", "-1", "2", "0.1", "-7.25", "3", "1e308", "4.9e-324", "Infinity", "-Infinity", "NaN");

    private final Vm vm = new Vm();

    @ParameterizedTest(name = "{0} gives {1}")
    @CsvSource(delimiter = '|', textBlock = """
            7                      | 7.0
            1 2                    | 2.0
            20 6 - 4 -             | 10.0
            2 3 4 * + 7 / 5 ^      | 32.0
            -0 0 - 1 * -0 +        | -0.0
            1 NaN ^                | 1.0
            ''                     | NO_RESULT at 0
            +                      | STACK_UNDERFLOW at 0
            1 2 + * 3 4            | STACK_UNDERFLOW at 19
            1 #06 2                | UNKNOWN_OPCODE at 9
            1 2 #ff 3 4            | UNKNOWN_OPCODE at 18
            1 #00                  | TRUNCATED at 9
            1 #0001020304050607    | TRUNCATED at 9
            1 0 / 2 +              | DIVISION_BY_ZERO at 18
            1 -0 / #06             | DIVISION_BY_ZERO at 18
            1 2 2 - / 3 4          | DIVISION_BY_ZERO at 28
            """)
    void everySourceAndEveryCut(String words, String expected) throws IOException {
        byte[] stream = Streams.of(words);
        for (Feed feed : Feed.values()) {
            assertEquals(expected, feed.outcome(vm, stream), feed.name());
        }
        for (int cut = 0; cut <= stream.length; cut++) {
            InputStream halves = new SequenceInputStream(
                    new ByteArrayInputStream(stream, 0, cut), new ByteArrayInputStream(stream, cut, stream.length));
            String outcome;
            try {
                outcome = String.valueOf(vm.runStream("in", halves));
            } catch (BobbinException e) {
                outcome = Feed.describe(e);
            }
            assertEquals(expected, outcome, "cut at " + cut);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3 * 0.1 -", "0 / 1", "2 #09", "+ 1", "#00010203", "#00a7a7a7a7a7a7a7a7 *"})
    void anEndingAtEveryPlaceAroundTheEndOfAChunk(String ending) throws IOException {
        byte[] tail = Streams.of(ending);
        for (int start = CHUNK - 21; start <= CHUNK + 1; start++) {
            // Each bare push moves the ending one byte back against the ten-byte steps.
            int pushes = (10 - (start - 9) % 10) % 10;
            byte[] stream = ByteBuffer.allocate(start + tail.length)
                    .put(Streams.of("5 ".repeat(pushes)))
                    .put(Streams.counting((start - 9 - 9 * pushes) / 10))
                    .put(tail)
                    .array();
            for (Feed feed : Feed.values()) {
                assertEquals(Streams.evaluate(stream), feed.outcome(vm, stream), feed + " from " + start);
            }
        }
    }

    @Property(tries = 1000, seed = "3")
    void agreesWithAPlainEvaluator(@ForAll long seed, @ForAll Feed feed) throws IOException {
        Random random = new Random(seed);
        checkPerhapsDamaged(wellFormed(random), random, feed);
    }

    @Property(tries = 150, seed = "5")
    void longSumsAndProductsAgreeWithAPlainEvaluator(@ForAll long seed, @ForAll Feed feed) throws IOException {
        Random random = new Random(seed);
        StringBuilder words = new StringBuilder("1 ");
        for (int chains = 1 + random.nextInt(6); chains > 0; chains--) {
            String operators = List.of("+", "-", "+-", "*", "/", "+-*/").get(random.nextInt(6));
            for (int left = random.nextInt(600); left > 0; left--) {
                words.append(1 + random.nextGaussian() / 100).append(' ');
                words.append(operators.charAt(random.nextInt(operators.length())))
                        .append(' ');
            }
            words.append(List.of("", "2 3 * + ", "0.5 ").get(random.nextInt(3)));
        }
        checkPerhapsDamaged(Streams.of(words.toString()), random, feed);
    }

    private void checkPerhapsDamaged(byte[] whole, Random random, Feed feed) throws IOException {
        byte[] stream = whole;
        switch (random.nextInt(4)) {
            case 0 -> stream[random.nextInt(stream.length)] = (byte) (random.nextInt(9) - 1);
            case 1 -> stream = Arrays.copyOf(stream, random.nextInt(stream.length));
            default -> {}
        }
        assertEquals(Streams.evaluate(stream), feed.outcome(vm, stream));
    }

    @Property(tries = 1000, seed = "4")
    void agreesWithTheLinkedModule(@ForAll long seed) throws IOException {
        byte[] stream = wellFormed(new Random(seed));
        String linked;
        try {
            Program program = Program.link(BytecodeModule.ofStream("linked", stream), Hosts.none());
            linked = String.valueOf(vm.load(program).runDouble());
        } catch (RunException e) {
            linked = Feed.describe(e);
        }
        assertEquals(linked, Feed.ARRAY.outcome(vm, stream));
    }

    @Test
    void aBufferIsLeftAsItWas() {
        ByteBuffer buffer = ByteBuffer.wrap(Streams.of("1 2 3 +")).position(9).limit(27);
        assertEquals(3, vm.runStream(buffer));
        assertEquals(List.of(9, 27, ByteOrder.BIG_ENDIAN), List.of(buffer.position(), buffer.limit(), buffer.order()));
    }

    @Test
    void aDeepStackKeepsItsValues() throws IOException {
        String pushes = IntStream.rangeClosed(1, 5000).mapToObj(i -> i + " ").collect(Collectors.joining());
        assertEquals("-2500.0", Feed.TRICKLE.outcome(vm, Streams.of(pushes + "- ".repeat(4999))));
    }

    private static byte[] wellFormed(Random random) {
        StringBuilder words = new StringBuilder();
        int oddOneIn = 2 + random.nextInt(60);
        int depth = 0;
        for (int left = 1 + random.nextInt(80); left > 0 || depth > 1; left--) {
            if (depth < 2 || (left > 0 && random.nextBoolean())) {
                boolean odd = random.nextInt(oddOneIn) == 0;
                words.append(odd ? NUMBERS.get(random.nextInt(NUMBERS.size())) : String.valueOf(random.nextGaussian()));
                depth++;
            } else {
                words.append("+-*/^".charAt(random.nextInt(random.nextInt(oddOneIn) == 0 ? 5 : 4)));
                depth--;
            }
            words.append(' ');
        }
        return Streams.of(words.toString());
    }
}
