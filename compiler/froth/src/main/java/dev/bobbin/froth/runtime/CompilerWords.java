package dev.bobbin.froth.runtime;

import dev.bobbin.froth.analysis.Analysis;
import dev.bobbin.froth.analysis.Node;
import dev.bobbin.froth.analysis.Preflight;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.froth.value.Scratch;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.froth.value.Trees;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The compiler as words of the library. Where a word has two forms, the types of its arguments tell them apart. */
final class CompilerWords {
    private final Engine engine;
    private final Machine machine;
    private final ValueStack data;

    CompilerWords(Engine engine, Machine machine) {
        this.engine = engine;
        this.machine = machine;
        this.data = machine.data();
    }

    /** {@code term -- node}, with the defaults of a kind, or with none for null. */
    void newNode(Term.@Nullable Kind kind) {
        Term term = Faults.as(Term.class, "term", at(0));
        give(1, (kind == null ? new Node(term) : Node.withDefaults(term, kind)).toMap(engine.symbols, machine));
    }

    void makeNode() {
        newNode(Faults.as(Term.class, "term", at(0)).kind);
    }

    void preflight() {
        give(1, Stacks.flag(Preflight.passes(Faults.as(Term.class, "term", at(0)))));
    }

    /** {@code node -- node}. A quoted function stands for its node before any pass. */
    void pass(BiConsumer<Node, Meter> pass) {
        Scratch scratch = new Scratch(machine);
        Analysis analysis = new Analysis(engine.symbols, scratch);
        Node node = at(0) instanceof Term
                ? analysis.tree(function(0), 0, analysis::finished)
                : Node.read(at(0), engine.symbols, scratch);
        pass.accept(node, scratch);
        give(1, node.toMap(engine.symbols, scratch));
    }

    /** {@code addr node -- next-addr node}, or {@code addr code-map node -- next-addr code-map func-addr}. */
    void codegen() {
        boolean isMapped = !(at(1) instanceof Long);
        Compilation job = isMapped ? fromAddressAndMap("codegen") : new Compilation(engine, machine, at(1), Nil.NIL);
        FrothMap node = job.generate(at(0), isMapped);
        job.commit();
        if (isMapped) {
            give(3, job.address, job.codeMap, field(node, "func-addr"));
        } else {
            give(2, job.address, node);
        }
    }

    /** {@code state 'func -- state node}, or {@code addr code-map 'func -- next-addr code-map node}. */
    void compileFunction() {
        Term function = function(0);
        Compilation.preflight(function);
        FrothMap state = at(1) instanceof FrothMap map ? map : null;
        Compilation job = state == null
                ? fromAddressAndMap("compile-func")
                : new Compilation(engine, machine, field(state, "addr"), field(state, "code-map"));
        FrothMap node = job.function(function, 0);
        job.commit();
        if (state == null) {
            give(3, job.address, job.codeMap, node);
        } else {
            give(
                    2,
                    state.with(engine.symbols.of("addr"), job.address).with(engine.symbols.of("code-map"), job.codeMap),
                    node);
        }
    }

    /** {@code addr code-map closure -- next-addr code-map bytecode}. */
    void compileClosure() {
        Compilation job = fromAddressAndMap("compile");
        FrothClosure compiled = job.closure(Handlers.callee(data));
        job.commit();
        give(3, job.address, job.codeMap, compiled);
    }

    /** {@code tree key -- value 0}, or {@code 1}. */
    void treeGet() {
        Object value = Trees.get(at(1), Stacks.intAt(data, 0), machine);
        give(2, value == null ? new Object[] {1L} : new Object[] {value, 0L});
    }

    /** {@code tree key value -- tree}. */
    void treeSet() {
        give(3, Trees.set(at(2), Stacks.intAt(data, 1), at(0), machine));
    }

    private Compilation fromAddressAndMap(String word) {
        Stacks.need(data, 3, word);
        return new Compilation(engine, machine, at(2), at(1));
    }

    private Object field(FrothMap map, String name) {
        Object value = map.get(engine.symbols.of(name));
        if (value == null) {
            throw Faults.undefined(engine.symbols.of(name));
        }
        return value;
    }

    private Term function(int depth) {
        return Faults.term(Term.Kind.FUNCTION, "function", at(depth));
    }

    private Object at(int depth) {
        return Stacks.at(data, depth);
    }

    private void give(int taken, Object... results) {
        data.drop(taken);
        for (Object result : results) {
            Stacks.push(data, result);
        }
    }
}
