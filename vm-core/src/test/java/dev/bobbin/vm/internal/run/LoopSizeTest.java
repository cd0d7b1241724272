package dev.bobbin.vm.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class LoopSizeTest {
    /** HotSpot never compiles a method over 8,000 bytes, and the only sign is that everything is slow. */
    private static final int MOST_BYTES = 7400;

    @Test
    void theDispatchLoopStaysWellBelowHotSpotsLimit() throws IOException {
        int bytes = codeLength(Interpreter.class, "loop");
        assertTrue(bytes > 1000 && bytes <= MOST_BYTES, "Interpreter.loop has " + bytes + " bytes");
    }

    @Test
    void theReaderMeasuresAKnownMethod() throws IOException {
        // aload_0, invokespecial and return.
        assertEquals(5, codeLength(LoopSizeTest.class, "<init>"));
    }

    private static int codeLength(Class<?> owner, String method) throws IOException {
        try (DataInputStream in = new DataInputStream(owner.getResourceAsStream(owner.getSimpleName() + ".class"))) {
            in.skipNBytes(8); // The magic number and the version.
            String[] names = readPool(in);
            in.skipNBytes(6); // The flags, the class and its superclass.
            in.skipNBytes(2L * in.readUnsignedShort());
            // Fields, and then methods, which are laid out alike.
            for (int table = 0; table < 2; table++) {
                for (int members = in.readUnsignedShort(); members > 0; members--) {
                    in.skipNBytes(2);
                    String name = names[in.readUnsignedShort()];
                    in.skipNBytes(2);
                    for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                        String attribute = names[in.readUnsignedShort()];
                        byte[] body = in.readNBytes(in.readInt());
                        if (name.equals(method) && attribute.equals("Code")) {
                            return ByteBuffer.wrap(body).getInt(4);
                        }
                    }
                }
            }
        }
        throw new AssertionError("no method " + method);
    }

    /** The texts of the constant pool, by index. The tags are those of the JVM specification, section 4.4. */
    private static String[] readPool(DataInputStream in) throws IOException {
        String[] texts = new String[in.readUnsignedShort()];
        for (int i = 1; i < texts.length; i++) {
            switch (in.readUnsignedByte()) {
                case 1 -> texts[i] = in.readUTF();
                case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> {
                    in.skipNBytes(8);
                    i++;
                }
                default -> in.skipNBytes(4);
            }
        }
        return texts;
    }
}
