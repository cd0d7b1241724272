package dev.bobbin.tclweb.codegen;

import static dev.bobbin.tcl.codegen.Instructions.JOIN;
import static dev.bobbin.tcl.codegen.Instructions.LIST;

import dev.bobbin.backend.Label;
import dev.bobbin.tclweb.syntax.Word;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Pushes the values of words. */
final class Words {
    private static final Pattern PLAIN_INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,17}");

    private final Compiler compiler;

    Words(Compiler compiler) {
        this.compiler = compiler;
    }

    void push(Word word) {
        Chunk chunk = compiler.chunk;
        if (word instanceof Word.Literal literal) {
            chunk.push(constantOf(literal.text()));
        } else if (word instanceof Word.Variable variable) {
            variable(variable);
        } else if (word instanceof Word.Call call) {
            if (!compiler.command(call.command(), true)) {
                chunk.push("");
            }
        } else if (word instanceof Word.Joined joined) {
            joined.pieces().forEach(this::push);
            compiler.moveTo(joined.at());
            chunk.emit(JOIN, joined.pieces().size());
        } else {
            compiler.formulas.push((Word.Formula) word);
        }
    }

    void list(List<Word> items) {
        Constant constant = constantOf(items);
        if (constant != null) {
            compiler.chunk.push(constant);
        } else {
            items.forEach(this::push);
            compiler.chunk.emit(LIST, items.size());
        }
    }

    /** A text, as a number if that would be written the same. */
    static Constant constantOf(String text) {
        return PLAIN_INTEGER.matcher(text).matches() ? new Constant.Int(Long.parseLong(text)) : new Constant.Text(text);
    }

    private static @Nullable Constant constantOf(List<Word> items) {
        List<Constant> constants = new ArrayList<>();
        for (Word item : items) {
            String text = item.constant();
            if (text == null) {
                return null;
            }
            constants.add(constantOf(text));
        }
        return new Constant.Sequence(constants);
    }

    private void variable(Word.Variable variable) {
        Chunk chunk = compiler.chunk;
        String fallback = variable.fallback();
        compiler.moveTo(variable.at());
        if (fallback == null || chunk.slotOf(variable.name()) != null) {
            read(variable.name(), variable.fields());
            return;
        }
        Label unset = chunk.out.newLabel();
        Label end = chunk.out.newLabel();
        chunk.push(variable.name());
        chunk.emit(Instructions.HAS_STATE);
        chunk.out.emit(Opcode.JUMP_UNLESS, unset);
        read(variable.name(), variable.fields());
        chunk.out.emit(Opcode.JUMP, end).bind(unset);
        chunk.push(fallback);
        chunk.out.bind(end);
    }

    void read(String name, List<String> fields) {
        Chunk chunk = compiler.chunk;
        Integer slot = chunk.slotOf(name);
        if (slot != null) {
            chunk.out.emit(Opcode.LOAD, slot);
        } else {
            chunk.emit(Instructions.PUSH_VAR, chunk.text(name));
        }
        fields.forEach(field -> chunk.emit(Instructions.GET_FIELD, chunk.text(field)));
    }
}
