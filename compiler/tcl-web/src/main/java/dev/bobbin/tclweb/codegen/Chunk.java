package dev.bobbin.tclweb.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Label;
import dev.bobbin.tclweb.runtime.WebDialect;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The function that is being emitted: its locals, and the loops and containers that are open in it. */
final class Chunk {
    final FunctionEmitter out;
    final Deque<Loop> loops = new ArrayDeque<>();

    /** For each open container, outermost first, the slot that holds the parent to go back to. */
    final List<Integer> containers = new ArrayList<>();

    private final Deque<Map<String, Integer>> scopes = new ArrayDeque<>();

    /** Where {@code continue} and {@code break} go, and how many containers were open at the loop's start. */
    record Loop(Label next, Label end, int containers) {}

    Chunk(FunctionEmitter out, List<String> parameters) {
        this.out = out;
        openScope();
        for (int slot = 0; slot < parameters.size(); slot++) {
            scopes.element().put(parameters.get(slot), slot);
        }
    }

    void openScope() {
        scopes.push(new HashMap<>());
    }

    void closeScope() {
        scopes.pop();
    }

    /** Gives the slot of a new local, which is known up to the end of the innermost scope. */
    int declare(String name) {
        int slot = out.newLocal(name);
        scopes.element().put(name, slot);
        return slot;
    }

    /** The slot of a local, or null for a state variable. */
    @Nullable
    Integer slotOf(@Nullable String name) {
        for (Map<String, Integer> scope : scopes) {
            Integer slot = scope.get(name);
            if (slot != null) {
                return slot;
            }
        }
        return null;
    }

    /** Pops a value into a new slot that has no name. */
    int storeTemporary() {
        int slot = out.newLocal("");
        out.emit(Opcode.STORE, slot);
        return slot;
    }

    /** Emits an instruction of this dialect or of Tcl's. */
    void emit(int opcode, long... operands) {
        out.emit(requireNonNull(WebDialect.INSTANCE.operation(opcode)), operands);
    }

    int text(String text) {
        return out.constant(new Constant.Text(text));
    }

    void push(String text) {
        emit(Instructions.PUSH_CONST, text(text));
    }

    void push(Constant constant) {
        emit(Instructions.PUSH_CONST, out.constant(constant));
    }

    /** Goes back to the parent that held when that many containers were open. */
    void leaveContainers(int kept) {
        if (containers.size() > kept) {
            restoreParent(containers.get(kept));
        }
    }

    /** Goes back to the parent that a slot holds. */
    void restoreParent(int slot) {
        out.emit(Opcode.LOAD, slot);
        emit(Instructions.SWAP_PARENT);
        emit(Instructions.POP);
    }
}
