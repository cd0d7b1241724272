package dev.bobbin.stress.containers;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Makes sound files in Tcl's format 9, field by field and without Bobbin's writer. */
public final class TclFiles {
    private static final int TCL_9_1 = 0x09010000;
    private static final int MOST_ITEMS = 3;
    private static final int NESTING = 2;

    /** Whole instructions: done, push, push1, add, loadScalar, jumpFalse, jumpTable, dictUpdateStart, unsetScalar. */
    private static final List<String> INSTRUCTIONS = List.of(
            "00",
            "0200000001",
            "0100",
            "33",
            "0b00000002",
            "27fffffffb",
            "7200000000",
            "700000000100000000",
            "7f0100000000");

    private static final List<String> TEXTS = List.of("", "::", "name", "a {b 2}", "größe", "\"$x\"\n");

    private final SplittableRandom random;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private TclFiles(SplittableRandom random) {
        this.random = random;
    }

    /** One file. */
    public static byte[] generated(SplittableRandom random) {
        return new TclFiles(random).file();
    }

    private byte[] file() {
        byte[] code = code();
        out.writeBytes("TBCX".getBytes(StandardCharsets.US_ASCII));
        words(9, TCL_9_1, code.length, 0, 0);
        noise(5);
        block(code, NESTING);
        some(() -> texts(3).block(code(), 1));
        some(() -> texts(1).some(() -> texts(1)));
        some(() -> {
            texts(1).out.write(random.nextInt(4));
            texts(2).noise(1).block(code(), 1);
        });
        return out.toByteArray();
    }

    private void block(byte[] code, int depth) {
        run(code);
        some(() -> literal(depth));
        some(this::auxItem);
        some(() -> noise(7));
        noise(3);
    }

    private void literal(int depth) {
        int tag = depth == 0 ? 6 : random.nextInt(11);
        words(tag);
        Runnable inner = () -> literal(depth - 1);
        switch (tag) {
            case 0 -> { // A bignum
                out.write(random.nextInt(1, 3));
                words(12).noise(3);
            }
            case 1 -> out.write(random.nextInt(2)); // A boolean
            case 2, 6 -> texts(1); // Bytes, or a string
            case 3 -> // A dictionary
                some(() -> {
                    inner.run();
                    inner.run();
                });
            case 5 -> some(inner); // A list
            case 9 -> texts(1).some(() -> argument(inner)).block(code(), depth - 1); // A lambda
            case 10 -> texts(1).block(code(), depth - 1); // Bytecode
            default -> noise(2); // A double or an integer
        }
    }

    private void argument(Runnable fallback) {
        boolean hasDefault = random.nextBoolean();
        texts(1).out.write(hasDefault ? 1 : 0);
        if (hasDefault) {
            fallback.run();
        }
    }

    private void auxItem() {
        int tag = random.nextInt(5);
        words(tag);
        switch (tag) {
            case 0 -> some(() -> texts(1).noise(1)); // Jumps by string
            case 1 -> some(() -> noise(3)); // Jumps by number
            case 2 -> some(() -> noise(1)); // The slots of dict update
            default -> words(2).noise(2).words(2).some(() -> noise(1)).some(() -> noise(1)); // Two lists of foreach
        }
    }

    private byte[] code() {
        return HexFormat.of()
                .parseHex(random.ints(random.nextInt(1, 8), 0, INSTRUCTIONS.size())
                        .mapToObj(INSTRUCTIONS::get)
                        .collect(Collectors.joining()));
    }

    private TclFiles some(Runnable item) {
        int count = random.nextInt(MOST_ITEMS + 1);
        words(count);
        for (int i = 0; i < count; i++) {
            item.run();
        }
        return this;
    }

    private TclFiles texts(int count) {
        random.ints(count, 0, TEXTS.size()).forEach(i -> run(TEXTS.get(i).getBytes(StandardCharsets.UTF_8)));
        return this;
    }

    private void run(byte[] bytes) {
        words(bytes.length).out.writeBytes(bytes);
    }

    private TclFiles noise(int count) {
        return words(random.ints(count, -1, 16).toArray());
    }

    private TclFiles words(int... values) {
        for (int value : values) {
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                out.write(value >> shift);
            }
        }
        return this;
    }
}
