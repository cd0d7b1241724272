package dev.bobbin.vm.internal.container;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
    private static FieldInput input(byte[] bytes) {
        return new FieldInput(new ByteArrayInputStream(bytes), "t.tbcx", bytes.length);
    }

    private static Bytes hex(String digits) {
        return Bytes.copyOf(new Raw().hex(digits).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "0, c080",
        "7f, 7f",
        "80, c280",
        "7ff, dfbf",
        "800, e0a080",
        "d800, eda080",
        "dfff, edbfbf",
        "ffff, efbfbf",
        "10000, f0908080",
        "10ffff, f48fbfbf"
    })
    void encodesCharactersAsTclDoes(String codePoint, String bytes) {
        String text = Character.toString(Integer.parseInt(codePoint, 16));
        assertEquals(hex(bytes), TclUtf8.encode(text));
        assertEquals(text, TclUtf8.decode(hex(bytes)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "80", "c2", "c241", "c181", "e08080", "f4908080", "f888808080", "ff", "eda080edb080"})
    void refusesTextThatItWouldNotWrite(String bytes) {
        assertNull(TclUtf8.decode(hex(bytes)));
    }

    @Property(seed = "8")
    void everyStringSurvives(@ForAll long seed) {
        StringBuilder text = new StringBuilder();
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < 12; i++) {
            text.append((char) (random.nextBoolean() ? random.nextInt(0xD800, 0xE000) : random.nextInt(0x900)));
        }
        assertEquals(text.toString(), TclUtf8.decode(TclUtf8.encode(text.toString())));
    }

    @ParameterizedTest
    @CsvSource({"0, 00", "127, 7f", "128, 8001", "268435456, 8080808001", "-1, ffffffff0f"})
    void writesAndReadsVarints(int value, String digits) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new FieldOutput(bytes).varint(value).drain();
        assertArrayEquals(hex(digits).toArray(), bytes.toByteArray());
        assertEquals(value, input(hex(digits).toArray()).varint());
    }

    @ParameterizedTest
    @ValueSource(strings = {"8000", "ff8000", "8080808010", "ffffffff7f", "808080808001"})
    void refusesVarintsThatItWouldNotWrite(String digits) {
        FieldInput in = input(hex(digits).toArray());
        assertEquals(
                ErrorCode.BAD_FILE,
                assertThrows(VerifyException.class, in::varint).code());
    }
}
