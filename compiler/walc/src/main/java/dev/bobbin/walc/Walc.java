package dev.bobbin.walc;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.Vm;
import dev.bobbin.walc.codegen.StreamGenerator;
import dev.bobbin.walc.syntax.Formula;
import dev.bobbin.walc.syntax.Parser;
import java.util.List;

/**
 * Compiles Walc formulas. Thread-safe.
 *
 * <p>Faults in a formula's text are {@link CompileException}s. A compiled {@link Program} runs on a {@link Vm}, or over
 * many rows at once on {@link Columns}; its inputs are the names that it reads before it assigns them, in that order.
 */
public final class Walc {
    static final String SOURCE_NAME = "<formula>";

    private Walc() {}

    /** Compiles a formula that calls only the built-in functions. */
    public static Program compile(String text) {
        return compile(text, CompileOptions.defaults());
    }

    /** Compiles a formula. */
    public static Program compile(String text, CompileOptions options) {
        return parse(text).compile(options);
    }

    /** Compiles a formula that calls only the built-in functions, and whose errors name {@code source}. */
    public static Program compile(Source source) {
        return compile(source, CompileOptions.defaults());
    }

    /** Compiles a formula whose errors name {@code source}. */
    public static Program compile(Source source, CompileOptions options) {
        return parse(source).compile(options);
    }

    /** Whether a text is a whole formula, right or wrong, and not the start of one. For a prompt. */
    public static boolean isComplete(String text) {
        return !Parser.endsEarly(Source.of(SOURCE_NAME, text));
    }

    /** Parses a formula. Its calls are checked when it is compiled or evaluated, once the functions are known. */
    public static Tree parse(String text) {
        return parse(Source.of(SOURCE_NAME, text));
    }

    /** Parses a formula whose errors name {@code source}. */
    public static Tree parse(Source source) {
        Formula formula = Parser.parse(source);
        if (formula.size() == 0) {
            throw source.error(ErrorCode.SYNTAX, 0, "the formula is empty");
        }
        return new Tree(formula, List.of());
    }

    /**
     * The raw Walc stream of a tree, in a new array.
     *
     * @throws CompileException with {@link ErrorCode#NO_SUCH_FORM} if it needs an input, a function or {@code %}
     */
    public static byte[] generate(Tree tree) {
        return StreamGenerator.write(tree.resolved());
    }

    /**
     * Runs a raw Walc stream on a new {@link Vm} with the default limits. To run many, keep a {@code Vm} and call
     * {@link Vm#runStream(byte[])}.
     *
     * @throws VerifyException if the stream is malformed
     * @throws RunException if it divides by zero
     */
    public static double interpret(byte[] stream) {
        return new Vm().runStream(stream);
    }
}
