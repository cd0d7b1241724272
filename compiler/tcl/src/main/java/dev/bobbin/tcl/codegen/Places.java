package dev.bobbin.tcl.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.Update;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles reads and writes of variables whose names are known. */
final class Places {
    private final Compiler compiler;

    /** A variable, or with an index an element of one. */
    private record Place(String name, @Nullable List<Word.Part> index) {}

    Places(Compiler compiler) {
        this.compiler = compiler;
    }

    /** The place that a word names, or null if that is not known until it runs. */
    private static @Nullable Place placeOf(List<Word.Part> parts) {
        if (parts.isEmpty()
                || !(parts.get(0) instanceof Word.Literal first)
                || !(parts.get(parts.size() - 1) instanceof Word.Literal last)) {
            return null;
        }
        int open = first.text().indexOf('(');
        if (open < 0 || !last.text().endsWith(")")) {
            return parts.size() == 1 ? new Place(first.text(), null) : null;
        }
        List<Word.Part> index = new ArrayList<>(parts);
        index.set(
                index.size() - 1,
                new Word.Literal(last.text().substring(0, last.text().length() - 1)));
        index.set(0, new Word.Literal(((Word.Literal) index.get(0)).text().substring(open + 1)));
        index.remove(new Word.Literal(""));
        index.remove(new Word.Literal(""));
        return new Place(first.text().substring(0, open), index);
    }

    private static Place placeOf(String name) {
        return requireNonNull(placeOf(List.of(new Word.Literal(name))));
    }

    /** The slot of a name that is a plain local, or {@link Code#NO_SLOT}. */
    int slotOf(String name) {
        return placeOf(name).index == null ? compiler.code.slotOf(name) : Code.NO_SLOT;
    }

    void read(Word.Variable variable) {
        read(variable.index() != null ? new Place(variable.name(), variable.index()) : placeOf(variable.name()));
    }

    boolean read(Word name) {
        Place place = placeOf(name.parts());
        if (place != null) {
            read(place);
        }
        return place != null;
    }

    private void read(Place place) {
        Code code = compiler.code;
        if (place.index == null && code.slotOf(place.name) != Code.NO_SLOT) {
            code.emit(Opcode.LOAD, code.slotOf(place.name));
        } else {
            code.emit(pushIndex(place) ? Instructions.GET_ELEMENT : Instructions.GET, code.variable(place.name));
        }
    }

    boolean exists(Word name) {
        Place place = placeOf(name.parts());
        if (place != null) {
            compiler.code.emit(
                    pushIndex(place) ? Instructions.ELEMENT_EXISTS : Instructions.EXISTS,
                    compiler.code.variable(place.name));
        }
        return place != null;
    }

    /** Gives slots to the locals that {@code global}, {@code variable} or {@code upvar} is about to link. */
    void declare(String builtin, List<Word> words) {
        boolean isUpvar = builtin.equals("::upvar");
        if (isUpvar || builtin.equals("::global") || builtin.equals("::variable")) {
            int step = builtin.equals("::global") ? 1 : 2;
            for (int i = isUpvar ? 3 - words.size() % 2 : 1; i < words.size(); i += step) {
                String name = words.get(i).constant();
                if (name != null) {
                    slotOf(name);
                }
            }
        }
    }

    /** Sets a variable to what {@code value} pushes. */
    void assign(String name, Runnable value) {
        change(placeOf(name), Update.SET, 1, value, false);
    }

    /** An {@code lassign} to plain locals, whose result is not wanted. */
    boolean unpack(List<Word> words) {
        List<Integer> slots = words.stream()
                .skip(2)
                .map(Word::constant)
                .map(name -> name == null ? Code.NO_SLOT : slotOf(name))
                .toList();
        if (slots.isEmpty() || slots.contains(Code.NO_SLOT)) {
            return false;
        }
        Code code = compiler.code;
        compiler.word(words.get(1));
        for (int i = 0; i < slots.size(); i++) {
            code.emit(Opcode.DUP);
            code.emit(Opcode.PUSH_INT, i);
            code.emit(Instructions.LINDEX);
            code.emit(Opcode.STORE, slots.get(i));
        }
        return true;
    }

    boolean update(Update update, List<Word> words, boolean wanted) {
        Place place = words.size() > 1 && update.takes(words.size() - 2)
                ? placeOf(words.get(1).parts())
                : null;
        if (place != null) {
            List<Runnable> arguments = new ArrayList<>();
            for (Word word : words.subList(2, words.size())) {
                if (update == Update.APPEND && word.parts().size() > 1) {
                    // Appending the parts one by one saves joining them first.
                    word.parts().forEach(part -> arguments.add(() -> compiler.parts(List.of(part))));
                } else {
                    arguments.add(() -> compiler.word(word));
                }
            }
            boolean hasWholeValues =
                    update == Update.APPEND && words.size() > 3 && arguments.size() == words.size() - 2;
            change(
                    place,
                    hasWholeValues ? Update.APPEND_EACH : update,
                    arguments.size(),
                    () -> arguments.forEach(Runnable::run),
                    wanted);
        }
        return place != null;
    }

    private void change(Place place, Update update, int count, Runnable arguments, boolean wanted) {
        Code code = compiler.code;
        int base = code.depth;
        boolean isElement = pushIndex(place);
        int slot = isElement ? Code.NO_SLOT : code.slotOf(place.name);
        arguments.run();
        // A result is not loaded back, since a trace would take that for a read.
        if (slot != Code.NO_SLOT && !wanted && (update == Update.SET || update == Update.INCR)) {
            if (count == 0) {
                code.emit(Opcode.PUSH_INT, 1);
            }
            code.emit(update == Update.SET ? Opcode.STORE : Instructions.of(Instructions.INCR), slot);

            return;
        }
        code.emit(
                isElement ? Instructions.UPDATE_ELEMENT : wanted ? Instructions.UPDATE : Instructions.CHANGE,
                code.variable(place.name),
                Update.ALL.indexOf(update),
                count);
        compiler.fit(base, wanted);
    }

    private boolean pushIndex(Place place) {
        if (place.index != null) {
            compiler.parts(place.index);
        }
        return place.index != null;
    }
}
