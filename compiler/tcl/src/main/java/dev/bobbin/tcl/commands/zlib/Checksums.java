package dev.bobbin.tcl.commands.zlib;

/** Checksums that go on from a value, which the JDK's cannot. */
final class Checksums {
    private static final int POLYNOMIAL = 0xEDB88320;
    private static final int ADLER_MODULUS = 65_521;
    private static final int[] TABLE = new int[256];

    static {
        for (int i = 0; i < TABLE.length; i++) {
            TABLE[i] = i;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                TABLE[i] = TABLE[i] >>> 1 ^ (-(TABLE[i] & 1) & POLYNOMIAL);
            }
        }
    }

    private Checksums() {}

    static int crc(int start, byte[] data) {
        int crc = ~start;
        for (byte unit : data) {
            crc = crc >>> Byte.SIZE ^ TABLE[(crc ^ unit) & 0xFF];
        }
        return ~crc;
    }

    static int adler(int start, byte[] data) {
        int low = start & 0xFFFF;
        int high = start >>> Short.SIZE;
        for (byte unit : data) {
            low = (low + (unit & 0xFF)) % ADLER_MODULUS;
            high = (high + low) % ADLER_MODULUS;
        }
        return high << Short.SIZE | low;
    }
}
