package dev.bobbin.stress.containers;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.zip.CRC32C;

/** Changes the bytes of a file, knowing nothing of it but that its fields are mostly 32-bit words. */
public final class Damage {
    private static final int WORD = Integer.BYTES;
    private static final int BOBBIN_FORMAT = 1001;
    private static final int LONGEST_PIECE = 64;

    /** The edges of the format's limits and of the integer types. */
    private static final int[] EDGES = {
        0,
        1,
        -1,
        255,
        256,
        65_535,
        65_536,
        1 << 24,
        (1 << 24) + 1,
        1 << 26,
        (1 << 26) + 1,
        1 << 30,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE
    };

    private Damage() {}

    /** A copy of the file with one change, or sometimes a few. */
    static byte[] mutate(byte[] file, SplittableRandom random) {
        byte[] mutant = file;
        do {
            mutant = change(mutant.clone(), random);
        } while (mutant.length > WORD && (random.nextInt(4) == 0 || Arrays.equals(mutant, file)));
        return mutant;
    }

    /** The file with the checksum that suits its bytes, if it claims to be Bobbin's. Tcl's files have none. */
    public static byte[] withChecksumRepaired(byte[] file) {
        if (file.length < 3 * WORD || words(file).getInt(WORD) != BOBBIN_FORMAT) {
            return file;
        }
        CRC32C checksum = new CRC32C();
        checksum.update(file, 0, file.length - WORD);
        return words(file.clone())
                .putInt(file.length - WORD, (int) checksum.getValue())
                .array();
    }

    private static byte[] change(byte[] file, SplittableRandom random) {
        int at = random.nextInt(file.length);
        int from = random.nextInt(file.length);
        int length = Math.min(random.nextInt(1, LONGEST_PIECE), file.length - Math.max(at, from));
        int field = fieldNear(file, at);
        ByteBuffer words = words(file);
        switch (random.nextInt(12)) {
            case 0, 1 -> file[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            case 2 -> file[at] = (byte) random.nextInt();
            case 3 -> file[at] = file[from];
            case 4, 5 -> words.putInt(field, words.getInt(field) + random.nextInt(-4, 5));
            case 6 -> words.putInt(field, EDGES[random.nextInt(EDGES.length)]);
            case 7 -> words.putInt(field, words.getInt(fieldNear(file, from)));
            case 8 -> System.arraycopy(file, from, file, at, length);
            case 9 -> {
                return splice(file, at, Arrays.copyOfRange(file, from, from + length), at);
            }
            case 10 -> {
                return splice(file, at, new byte[0], at + length);
            }
            default -> {
                return Arrays.copyOf(file, at);
            }
        }
        return file;
    }

    /** The next small word that is not 0, and so likely a count, a tag or an index. Fields have no alignment. */
    private static int fieldNear(byte[] file, int start) {
        int last = file.length - WORD;
        for (int at = start; at < Math.min(last, start + 2 * WORD); at++) {
            if (file[at] != 0 && words(file).getInt(at) >>> Short.SIZE == 0) {
                return at;
            }
        }
        return Math.min(start, last);
    }

    private static byte[] splice(byte[] file, int end, byte[] piece, int resume) {
        return ByteBuffer.allocate(end + piece.length + file.length - resume)
                .put(file, 0, end)
                .put(piece)
                .put(file, resume, file.length - resume)
                .array();
    }

    private static ByteBuffer words(byte[] file) {
        return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    }
}
