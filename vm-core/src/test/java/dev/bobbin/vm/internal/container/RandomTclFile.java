package dev.bobbin.vm.internal.container;

import static dev.bobbin.vm.internal.container.Raw.words;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes well-formed files of Tcl's in which every field that is free holds noise. */
final class RandomTclFile {
    private final SplittableRandom random;

    RandomTclFile(long seed) {
        random = new SplittableRandom(seed);
    }

    byte[] file() {
        byte[] code = bytes();
        Raw file = new Raw().hex("54424358").u32(9, 0x09000000 | random.nextInt(1 << 24));
        file.u64(code.length).u32(0).add(noise(5)).add(block(code, 3));
        file.counted(some(() -> str().add(str()).add(str()).add(block(bytes(), 1))));
        file.counted(some(() -> str().counted(some(this::str))));
        file.counted(some(() ->
                str().u8(random.nextInt()).add(str()).add(str()).add(noise(1)).add(block(bytes(), 1))));
        return file.toArray();
    }

    private Raw block(byte[] code, int depth) {
        Raw block = new Raw().run(code).counted(some(() -> literal(depth)));
        return block.counted(some(this::auxItem)).counted(some(() -> noise(7))).add(noise(3));
    }

    private Raw literal(int depth) {
        int tag = depth == 0 ? 6 : random.nextInt(11);
        Raw literal = words(tag);
        return switch (tag) {
            case 0 -> literal.u8(random.nextInt()).run(bytes());
            case 1 -> literal.u8(random.nextInt());
            case 2, 6 -> literal.run(bytes());
            case 3 -> literal.counted(some(() -> literal(depth - 1).add(literal(depth - 1))));
            case 5 -> literal.counted(some(() -> literal(depth - 1)));
            case 9 ->
                literal.run(bytes()).counted(some(() -> argument(depth - 1))).add(block(bytes(), depth - 1));
            case 10 -> literal.run(bytes()).add(block(bytes(), depth - 1));
            default -> literal.add(noise(2));
        };
    }

    private Raw argument(int depth) {
        return random.nextBoolean()
                ? str().u8(0)
                : str().u8(random.nextInt(1, 256)).add(literal(depth));
    }

    private Raw auxItem() {
        int tag = random.nextInt(5);
        List<Raw> items = some(() -> switch (tag) {
            case 0 -> str().add(noise(1));
            case 1 -> noise(3);
            case 2 -> noise(1);
            default -> new Raw().counted(some(() -> noise(1)));
        });
        return (tag < 3 ? words(tag) : words(tag, items.size()).add(noise(2))).counted(items);
    }

    private List<Raw> some(Supplier<Raw> item) {
        return Stream.generate(item).limit(random.nextInt(4)).toList();
    }

    private Raw noise(int words) {
        return words(random.longs(words).toArray());
    }

    private Raw str() {
        return new Raw().run(bytes());
    }

    /** Now and then longer than the reader's buffer. */
    private byte[] bytes() {
        byte[] bytes = new byte[random.nextInt(random.nextInt(100) == 0 ? 20_000 : 9)];
        random.nextBytes(bytes);
        return bytes;
    }
}
