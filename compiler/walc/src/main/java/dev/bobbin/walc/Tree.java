package dev.bobbin.walc;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.walc.codegen.CodeGenerator;
import dev.bobbin.walc.json.TreeReader;
import dev.bobbin.walc.json.TreeWriter;
import dev.bobbin.walc.runtime.Functions;
import dev.bobbin.walc.runtime.TreeInterpreter;
import dev.bobbin.walc.syntax.Formula;
import dev.bobbin.walc.syntax.ResolvedFormula;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A parsed formula. Immutable, so threads may share it. Two trees are equal if they have the same structure and
 * inputs, however they were spelt. Every method works on a tree of any depth.
 */
public final class Tree {
    private final ResolvedFormula resolved;

    Tree(Formula formula, Collection<String> hidden) {
        resolved = new ResolvedFormula(formula, hidden);
    }

    /**
     * Reads a JSON tree.
     *
     * @throws CompileException if the text is not exactly one tree
     */
    public static Tree fromJson(String json) {
        return fromJson(Source.of("<json>", json));
    }

    /** As {@link #fromJson(String)}, with errors that name {@code source}. */
    public static Tree fromJson(Source source) {
        return new Tree(TreeReader.read(source), List.of());
    }

    /**
     * A JSON tree with the same outcome, on one line.
     *
     * @throws CompileException with {@link ErrorCode#NO_SUCH_FORM} if it needs an input, a function or {@code %}
     */
    public String toJson() {
        return TreeWriter.write(resolved);
    }

    /** The names that it reads before it assigns them, in that order. The list cannot be changed. */
    public List<String> inputs() {
        return resolved.inputs();
    }

    /** This tree with {@code pi} and {@code e} as inputs if they are among {@code names}. Others change nothing. */
    public Tree withInputs(Collection<String> names) {
        Set<String> hidden = new HashSet<>(names);
        hidden.addAll(inputs());
        return new Tree(resolved.formula(), hidden);
    }

    /**
     * Compiles it.
     *
     * @throws CompileException if it calls an unknown function, or passes the wrong number of arguments
     */
    public Program compile(CompileOptions options) {
        return CodeGenerator.compile(resolved, options);
    }

    /** As {@link #evaluate(Map, Hosts)}, with only the built-in functions. */
    public double evaluate(Map<String, Double> inputs) {
        return evaluate(inputs, Hosts.none());
    }

    /**
     * Evaluates it without compiling, with the result or error that its program would give. Allocates on every call.
     *
     * @param inputs the value of each input; one named {@code pi} or {@code e} hides the constant
     * @param hosts functions besides the built-in ones, which they may replace
     * @throws CompileException as {@link #compile} does
     * @throws RunException if an input has no value, a divisor is zero or a function of the host's fails
     */
    public double evaluate(Map<String, Double> inputs, Hosts hosts) {
        return TreeInterpreter.evaluate(withInputs(inputs.keySet()).resolved, inputs, new Functions(hosts));
    }

    ResolvedFormula resolved() {
        return resolved;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tree that
                && resolved.formula().equals(that.resolved.formula())
                && inputs().equals(that.inputs());
    }

    @Override
    public int hashCode() {
        return resolved.formula().hashCode();
    }

    @Override
    public String toString() {
        Formula formula = resolved.formula();
        return "Walc tree of " + formula.size() + " nodes from "
                + formula.source().name();
    }
}
