package dev.bobbin.tcl.value;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A changed list or dictionary takes over its predecessor's storage, but every version keeps its own contents. */
class OldVersionsTest {
    private static final int STEPS = 200;

    @Property(tries = 300, seed = "7")
    void listsAgreeWithCopies(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> first = IntStream.range(0, random.nextInt(30))
                .mapToObj(Integer::toString)
                .toList();
        check(random, TclList.ofStrings(first), first, (list, old, fresh) -> {
            List<String> copy = new ArrayList<>(old);
            int kind = copy.isEmpty() ? 0 : random.nextInt(3);
            if (kind == 0) {
                copy.add(fresh);
                return Map.entry(list.asList().append(Value.of(fresh)), copy);
            } else if (kind == 1) {
                int index = random.nextInt(copy.size());
                copy.set(index, fresh);
                return Map.entry(list.asList().with(index, Value.of(fresh)), copy);
            }
            return Map.entry(list.asList().withoutLast(), copy.subList(0, copy.size() - 1));
        });
    }

    @Property(tries = 300, seed = "7")
    void dictionariesAgreeWithCopies(@ForAll long seed) {
        Random random = new Random(seed);
        int keyCount = 1 + random.nextInt(32);
        check(random, TclDict.EMPTY, List.of(), (dict, old, fresh) -> {
            Map<String, String> copy = new LinkedHashMap<>();
            for (int i = 0; i < old.size(); i += 2) {
                copy.put(old.get(i), old.get(i + 1));
            }
            // "Aa" and "BB" have the same hash code, so these keys collide.
            String key = Integer.toBinaryString(random.nextInt(keyCount))
                    .replace("0", "Aa")
                    .replace("1", "BB");
            assertEquals(copy.size(), dict.asDict().size());
            assertEquals(copy.get(key), Objects.toString(dict.asDict().get(key), null));
            boolean removes = random.nextInt(3) == 0;
            copy.compute(key, (name, value) -> removes ? null : fresh);
            List<String> pairs = new ArrayList<>();
            copy.forEach((name, value) -> Collections.addAll(pairs, name, value));
            return Map.entry(
                    removes ? dict.asDict().without(key) : dict.asDict().with(key, Value.of(fresh)), pairs);
        });
    }

    @Property(tries = 50, seed = "7")
    void textsAgreeWithCopies(@ForAll long seed) {
        Random random = new Random(seed);
        List<Text> texts = new ArrayList<>(List.of(Text.EMPTY));
        List<String> copies = new ArrayList<>(List.of(""));
        for (int step = 0; step < STEPS; step++) {
            int base = random.nextInt(4) == 0 ? random.nextInt(texts.size()) : texts.size() - 1;
            String more = List.of("", "a", "é€", "😀", "\uD83D", "\uDE00", "0123456789")
                    .get(random.nextInt(7));
            texts.add(texts.get(base).append(more));
            copies.add(copies.get(base) + more);
            int probed = random.nextInt(texts.size());
            Text text = texts.get(probed);
            assertArrayEquals(
                    copies.get(probed).codePoints().toArray(),
                    IntStream.range(0, text.length()).map(text::codePointAt).toArray());
        }
        assertEquals(copies, texts.stream().map(Text::text).toList());
    }

    /** Makes the same change to a value and to a copy of its elements. */
    private interface Change {
        Map.Entry<Value, List<String>> apply(Value value, List<String> elements, String fresh);
    }

    /** Changes the newest version or any other, and reads versions in any order. */
    private static void check(Random random, Value first, List<String> elements, Change change) {
        List<Map.Entry<Value, List<String>>> versions = new ArrayList<>(List.of(Map.entry(first, elements)));
        int rarity = 2 + random.nextInt(60);
        for (int step = 0; step < STEPS; step++) {
            int base = random.nextInt(rarity) == 0 ? random.nextInt(versions.size()) : versions.size() - 1;
            versions.add(
                    change.apply(versions.get(base).getKey(), versions.get(base).getValue(), "v" + step));
            if (random.nextInt(rarity) == 0) {
                assertHolds(versions.get(random.nextInt(versions.size())));
            }
        }
        Collections.shuffle(versions, random);
        versions.forEach(OldVersionsTest::assertHolds);
    }

    private static void assertHolds(Map.Entry<Value, List<String>> version) {
        assertEquals(
                version.getValue(),
                Stream.of(version.getKey().asList().toArray()).map(Value::text).toList());
    }
}
