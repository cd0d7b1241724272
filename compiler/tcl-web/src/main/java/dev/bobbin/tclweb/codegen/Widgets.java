package dev.bobbin.tclweb.codegen;

import dev.bobbin.backend.Spelling;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.tclweb.page.WidgetType;
import dev.bobbin.tclweb.runtime.Figure;
import dev.bobbin.tclweb.runtime.Option;
import dev.bobbin.tclweb.runtime.OptionSet;
import dev.bobbin.tclweb.syntax.Statement;
import dev.bobbin.tclweb.syntax.Word;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles the commands that make, change and place widgets. What is written out is checked now. */
final class Widgets {
    private static final String OPTIONS = "?-option value ...?";
    private static final Set<String> OTHER_COMMANDS =
            Set.of("conf", "config", "configure", "pack", "grid", "draw", "destroy", "alert");

    private final Compiler compiler;

    Widgets(Compiler compiler) {
        this.compiler = compiler;
    }

    static boolean isCommand(String name) {
        return OTHER_COMMANDS.contains(name) || typeMadeBy(name) != null;
    }

    private static @Nullable WidgetType typeMadeBy(String command) {
        return switch (command) {
            case "l", "label" -> WidgetType.LABEL;
            case "b", "button" -> WidgetType.BUTTON;
            case "i", "input", "entry" -> WidgetType.INPUT;
            case "checkbox", "checkbutton" -> WidgetType.CHECKBOX;
            case "listbox" -> WidgetType.LISTBOX;
            case "canvas" -> WidgetType.CANVAS;
            case "c", "container", "frame" -> WidgetType.CONTAINER;
            default -> null;
        };
    }

    /** Compiles a command if it is one of these, and says whether it was. None leaves a value. */
    boolean tryCommand(Statement statement) {
        WidgetType type = typeMadeBy(statement.name());
        if (type != null) {
            create(statement, type);
            return true;
        }
        switch (statement.name()) {
            case "conf", "config", "configure" -> change(statement, OptionSet.WIDGET, Instructions.UPDATE_WIDGET);
            case "pack" -> change(statement, OptionSet.PACK, Instructions.PACK_WIDGET);
            case "grid" -> change(statement, OptionSet.GRID, Instructions.GRID_WIDGET);
            case "draw" -> draw(statement);
            case "destroy" -> {
                compiler.checkCount(statement, 1, Compiler.ANY, "widget ?widget ...?");
                statement.arguments().forEach(name -> finish(statement, name, Instructions.DESTROY_WIDGET));
            }
            case "alert" -> {
                compiler.checkCount(statement, 1, 1, "text");
                finish(statement, statement.arguments().get(0), Instructions.ALERT);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void create(Statement statement, WidgetType type) {
        List<String> keys = switch (type) {
            case LABEL, INPUT -> List.of("initialText");
            case BUTTON, CHECKBOX -> List.of("label");
            case CANVAS -> List.of("width", "height");
            case LISTBOX, CONTAINER -> List.of();
        };
        String usage = "name " + (type == WidgetType.CANVAS ? "width height " : keys.isEmpty() ? "" : "?text? ");
        compiler.checkCount(statement, 1, Compiler.ANY, usage + OPTIONS);
        List<Word> arguments = statement.arguments();
        int given = Math.min(keys.size(), countBeforeOptions(arguments, 1));
        if (type == WidgetType.CANVAS && given == 1) {
            throw compiler.usage(statement.at(), statement, usage + OPTIONS);
        }
        List<Word> pairs = new ArrayList<>();
        for (int i = 0; i < given; i++) {
            pairs.add(new Word.Literal(statement.at(), keys.get(i), false));
            pairs.add(arguments.get(1 + i));
        }
        pairs.addAll(arguments.subList(1 + given, arguments.size()));
        check(pairs, 2 * given, OptionSet.WIDGET);
        fold(pairs);
        Chunk chunk = compiler.chunk;
        chunk.push(type.name());
        finish(statement, arguments.get(0), Instructions.CREATE_WIDGET);
        if (!statement.block().isEmpty()) {
            finish(statement, arguments.get(0), Instructions.SWAP_PARENT);
            chunk.containers.add(chunk.storeTemporary());
            compiler.statements(statement.block(), false);
            compiler.moveTo(statement.at());
            chunk.leaveContainers(chunk.containers.size() - 1);
            chunk.containers.remove(chunk.containers.size() - 1);
        }
    }

    private void change(Statement statement, OptionSet set, int opcode) {
        compiler.checkCount(statement, 1, Compiler.ANY, "widget " + OPTIONS);
        List<Word> arguments = statement.arguments();
        int widgets = set == OptionSet.PACK ? 1 + countBeforeOptions(arguments, 1) : 1;
        List<Word> pairs = arguments.subList(widgets, arguments.size());
        check(pairs, 0, set);
        build(pairs);
        for (int i = 0; i < widgets; i++) {
            if (i < widgets - 1) {
                compiler.chunk.out.emit(Opcode.DUP);
            }
            finish(statement, arguments.get(i), opcode);
        }
    }

    private void draw(Statement statement) {
        compiler.checkCount(statement, 2, Compiler.ANY, "canvas shape ?coordinate ...? " + OPTIONS);
        List<Word> arguments = statement.arguments();
        Word shape = arguments.get(1);
        int count = countBeforeOptions(arguments, 2);
        if (shape.constant() != null) {
            Figure figure = Figure.named(compiler.choice(shape, "shape", Figure.NAMES));
            // One word may be a list of coordinates.
            if (!figure.takes(count) && (count != 1 || figure == Figure.CLEAR)) {
                throw compiler.usage(statement.at(), statement, "canvas " + figure.usage());
            }
        }
        arguments.subList(2, 2 + count).forEach(compiler.words::push);
        List<Word> pairs = arguments.subList(2 + count, arguments.size());
        check(pairs, 0, OptionSet.SHAPE);
        fold(pairs);
        compiler.words.push(shape);
        finish(statement, arguments.get(0), Instructions.DRAW, count);
    }

    private void finish(Statement statement, Word last, int opcode, long... operands) {
        compiler.words.push(last);
        compiler.moveTo(statement.at());
        compiler.chunk.emit(opcode, operands);
    }

    private static int countBeforeOptions(List<Word> words, int from) {
        int end = from;
        while (end < words.size() && !isOption(words.get(end))) {
            end++;
        }
        return end - from;
    }

    private static boolean isOption(Word word) {
        return word instanceof Word.Literal literal
                && literal.isBare()
                && literal.text().length() > 1
                && literal.text().charAt(0) == '-'
                && Character.isLetter(literal.text().charAt(1));
    }

    /** Checks options, of whose words the first {@code positional} stand for arguments that have no name. */
    private void check(List<Word> pairs, int positional, OptionSet set) {
        for (int i = 0; i < pairs.size(); i += 2) {
            check(pairs.get(i), i + 1 < pairs.size() ? pairs.get(i + 1) : null, i < positional, set);
        }
    }

    private void check(Word key, @Nullable Word value, boolean isPositional, OptionSet set) {
        String name = key.constant();
        Option option = name == null ? null : set.find(name);
        if (name != null && (option == null || !(isPositional || name.startsWith("-")))) {
            throw compiler.unknown(
                    key.at(),
                    name.startsWith("-")
                            ? set.unknown(name)
                            : "expected an option but got " + Spelling.quote(name)
                                    + "; put text that has spaces in quotes");
        } else if (value == null) {
            throw compiler.error(key.at(), "this option needs a value after it");
        }
        if (option == Option.BIND) {
            compiler.variables.checkIsState(value, "-bind");
        }
        String text = value.constant();
        try {
            if (option == Option.BIND && text != null && !text.isEmpty()) {
                compiler.variables.nameOf(value);
            } else if (option != null && text != null) {
                option.check(Value.of(text));
            }
        } catch (TclError wrong) {
            throw compiler.error(value.at(), wrong.result.text());
        }
    }

    /** Pushes options as one constant if all are written out, and otherwise builds them. */
    private void fold(List<Word> pairs) {
        List<Constant> constants = new ArrayList<>();
        for (Word word : pairs) {
            String text = word.constant();
            if (text == null) {
                build(pairs);
                return;
            }
            constants.add(Words.constantOf(text));
        }
        compiler.chunk.push(new Constant.Dictionary(constants));
    }

    private void build(List<Word> pairs) {
        for (int i = 0; i < pairs.size(); i += 2) {
            compiler.words.push(pairs.get(i + 1));
            compiler.words.push(pairs.get(i));
        }
        compiler.chunk.emit(Instructions.BUILD_OBJ, pairs.size() / 2);
    }
}
