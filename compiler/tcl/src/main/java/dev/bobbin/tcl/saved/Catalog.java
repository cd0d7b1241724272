package dev.bobbin.tcl.saved;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.codegen.Compiled;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.FunctionCode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The last constant of a saved script's top block, which says what each function was compiled from. Its layout is in
 * {@code docs/compiled-files.md}. Reading one that is malformed throws {@link IllegalArgumentException}.
 */
final class Catalog {
    private static final String MARK = "saved script";

    /** Characters take up to three bytes each, and a string of the format has at most 2^24. */
    private static final int LONGEST_PIECE = 1 << 22;

    // The words of an entry. Its assumptions follow, and then the start and end of each command.
    private static final int TEXT = 0;
    private static final int START = 1;
    private static final int END = 2;
    private static final int IS_PROCEDURE = 3;
    private static final int ASSUMPTIONS = 4;
    private static final int FIXED_WORDS = 5;

    /** The script's own source, and then the texts that have no place in it. */
    final List<String> texts = new ArrayList<>();

    private final List<Map.Entry<List<String>, String>> assumptions = new ArrayList<>();
    private final List<Constant> entries;

    /** The assumptions that have been found to hold, and where and when. Most bodies share most of theirs. */
    private final BitSet holding = new BitSet();

    private @Nullable Namespace heldIn;
    private int heldAt;

    Catalog(BytecodeModule module) {
        List<Constant> pool = module.main().constants();
        List<Constant> parts = pool.isEmpty() ? List.of() : items(pool.get(pool.size() - 1));
        check(parts.size() == 5 && text(parts.get(0)).equals(MARK));
        for (Constant text : items(parts.get(1))) {
            List<String> pieces = strings(text);
            texts.add(pieces.size() == 1 ? pieces.get(0) : String.join("", pieces));
        }
        for (Constant assumption : items(parts.get(2))) {
            List<String> names = strings(assumption);
            check(names.size() == 2 || names.size() == 3);
            assumptions.add(Map.entry(List.copyOf(names.subList(1, names.size())), names.get(0)));
        }
        entries = items(parts.get(3));
        check(entries.size() == module.functions().size());
        for (int function = 0; function < entries.size(); function++) {
            checkEntry(function);
            FunctionCode code = module.functions().get(function);
            int mostParameters = isProcedure(function) ? code.localNames().size() : 0;
            check(code.parameterCount() >= 0 && code.parameterCount() <= mostParameters);
        }
        check(textOf(0) == 0 && !isProcedure(0));
    }

    private void checkEntry(int function) {
        check(entries.get(function) instanceof Constant.Binary entry
                && entry.value().length() >= FIXED_WORDS * Integer.BYTES);
        int commandWords = wordCount(function) - FIXED_WORDS - word(function, ASSUMPTIONS);
        check(word(function, ASSUMPTIONS) >= 0 && commandWords >= 0 && commandWords % 2 == 0);
        check(textOf(function) >= 0 && textOf(function) < texts.size());
        check(startOf(function) >= 0 && startOf(function) <= endOf(function));
        check(endOf(function) <= texts.get(textOf(function)).length());
    }

    static Constant write(List<Body> bodies, List<Compiled> codes) {
        Map<Source, Integer> texts = new LinkedHashMap<>();
        Map<List<String>, Integer> assumptions = new LinkedHashMap<>();
        List<Constant> entries = new ArrayList<>();
        List<Constant> unnamed = new ArrayList<>();
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i);
            entries.add(entry(body, codes.get(i), indexIn(texts, body.text().source()), assumptions));
            // A function that nothing names would be stored among the procedures.
            if (i > 0 && body.definition() == null) {
                unnamed.add(literalOf(body, i));
            }
        }
        return new Constant.Sequence(List.of(
                new Constant.Text(MARK),
                new Constant.Sequence(texts.keySet().stream()
                        .map(source -> piecesOf(source.text()))
                        .toList()),
                new Constant.Sequence(
                        assumptions.keySet().stream().map(Catalog::listOf).toList()),
                new Constant.Sequence(entries),
                new Constant.Sequence(unnamed)));
    }

    private static Constant entry(Body body, Compiled code, int text, Map<List<String>, Integer> assumptions) {
        List<List<String>> assumed = new ArrayList<>();
        code.assumptions().forEach((words, builtin) -> {
            List<String> names = new ArrayList<>(List.of(builtin));
            names.addAll(words);
            assumed.add(names);
        });
        assumed.sort(Comparator.comparing(List::toString));
        ByteBuffer out = ByteBuffer.allocate(Integer.BYTES
                        * (FIXED_WORDS + assumed.size() + 2 * code.commandEnds().size()))
                .order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(text).putInt(body.text().start()).putInt(body.text().end());
        out.putInt(body.parameters() == null ? 0 : 1).putInt(assumed.size());
        assumed.forEach(names -> out.putInt(indexIn(assumptions, names)));
        for (int start : code.commandEnds().keySet().toSortedArray()) {
            out.putInt(start).putInt(code.commandEnds().get(start));
        }
        return new Constant.Binary(Bytes.copyOf(out.array()));
    }

    private static Constant literalOf(Body body, int function) {
        List<String> names = body.parameters();
        return names == null
                ? new Constant.Chunk(body.scope().namespace(), function)
                : new Constant.Lambda(
                        body.scope().namespace(),
                        names.stream()
                                .map(name -> new Constant.Parameter(name, null))
                                .toList(),
                        function);
    }

    private static <K> int indexIn(Map<K, Integer> indices, K key) {
        indices.putIfAbsent(key, indices.size());
        return indices.getOrDefault(key, 0);
    }

    private static Constant piecesOf(String text) {
        List<String> pieces = new ArrayList<>();
        for (int at = 0; at < text.length(); at += LONGEST_PIECE) {
            pieces.add(text.substring(at, Math.min(text.length(), at + LONGEST_PIECE)));
        }
        return listOf(pieces);
    }

    private static Constant listOf(List<String> texts) {
        return new Constant.Sequence(
                texts.stream().<Constant>map(Constant.Text::new).toList());
    }

    int textOf(int function) {
        return word(function, TEXT);
    }

    int startOf(int function) {
        return word(function, START);
    }

    int endOf(int function) {
        return word(function, END);
    }

    boolean isProcedure(int function) {
        return word(function, IS_PROCEDURE) != 0;
    }

    /** The {@link Compiled#assumptions} of a function, if they hold in a namespace now; or else null. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable
    Map<List<String>, String> assumptionsOf(int function, Interp in, Namespace namespace) {
        if (heldIn != namespace.scope || heldAt != in.namespaces.epoch()) {
            heldIn = namespace.scope;
            heldAt = in.namespaces.epoch();
            holding.clear();
        }
        Bytes entry = entryOf(function);
        int count = word(entry, ASSUMPTIONS);
        Ambient.charge(8L * count, 0);
        Map<List<String>, String> assumed = new HashMap<>(2 * count);
        for (int i = 0; i < count; i++) {
            int index = word(entry, FIXED_WORDS + i);
            Map.Entry<List<String>, String> assumption = assumptions.get(index);
            if (!holding.get(index)
                    && !assumption.getValue().equals(in.scripts.builtinOf(namespace.scope, assumption.getKey()))) {
                return null;
            }
            holding.set(index);
            assumed.put(assumption.getKey(), assumption.getValue());
        }
        return assumed;
    }

    /** See {@link Compiled#commandEnds}. */
    IntIntHashMap commandEndsOf(int function) {
        Bytes entry = entryOf(function);
        int first = FIXED_WORDS + word(entry, ASSUMPTIONS);
        int words = wordCount(function);
        int limit = endOf(function);
        IntIntHashMap ends = new IntIntHashMap((words - first) / 2);
        for (int i = first; i < words; i += 2) {
            int end = word(entry, i + 1);
            check(end <= limit);
            ends.put(word(entry, i), end);
        }
        return ends;
    }

    private Bytes entryOf(int function) {
        return ((Constant.Binary) entries.get(function)).value();
    }

    private int wordCount(int function) {
        return entryOf(function).length() / Integer.BYTES;
    }

    private int word(int function, int index) {
        return word(entryOf(function), index);
    }

    private static int word(Bytes entry, int index) {
        int at = index * Integer.BYTES;
        return entry.at(at) | entry.at(at + 1) << 8 | entry.at(at + 2) << 16 | entry.at(at + 3) << 24;
    }

    private static List<String> strings(Constant list) {
        List<String> strings = new ArrayList<>();
        for (Constant item : items(list)) {
            strings.add(text(item));
        }
        return strings;
    }

    private static List<Constant> items(Constant list) {
        check(list instanceof Constant.Sequence);
        return ((Constant.Sequence) list).items();
    }

    private static String text(Constant text) {
        check(text instanceof Constant.Text);
        return ((Constant.Text) text).value();
    }

    private static void check(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("its catalog of bodies is missing or malformed");
        }
    }
}
