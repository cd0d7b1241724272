package dev.bobbin.froth;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.froth.runtime.Engine;
import dev.bobbin.froth.runtime.FileAccess;
import dev.bobbin.froth.runtime.Image;
import dev.bobbin.froth.syntax.Parser;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A Froth interpreter. Its stack and bindings carry over from one program to the next, and each program gets the
 * full {@link Limits}. It belongs to one thread at a time. It has no files until it is {@linkplain #grantFiles
 * granted} them, and discards what is printed until it is {@linkplain #setOutput given} an output.
 *
 * <p>Running throws {@link CompileException} at a syntax error, which changes nothing. After a {@link RunException} or
 * {@link LimitException} the stack is empty, and that program's bindings are gone.
 */
public final class Froth implements FrothStack {
    private final Engine engine;
    private final HostStack stack;

    /** An interpreter with the library and {@link Limits#defaults()}. */
    public Froth() {
        this(Limits.defaults());
    }

    /** An interpreter with the library. */
    public Froth(Limits limits) {
        this(new Engine(limits, true));
    }

    Froth(Engine engine) {
        this.engine = engine;
        this.stack = new HostStack(engine, null);
    }

    /** An interpreter whose environment starts empty. */
    public static Froth withoutLibrary(Limits limits) {
        return new Froth(new Engine(limits, false));
    }

    /** A source as a program that can be saved, and that any interpreter can {@linkplain #run(Program) run}. */
    public static Program compile(Source source, CompileOptions options) {
        return Program.link(Image.write(source, options.encoding()), Hosts.none());
    }

    /** Whether a text is a whole program, right or wrong, and not the start of one. For a prompt. */
    public static boolean isComplete(String text) {
        return !Parser.isUnfinished(text);
    }

    /** Sends what programs print to {@code out}, which stays the caller's. */
    public Froth setOutput(Appendable out) {
        engine.setOutput(out);
        return this;
    }

    /** Lets programs use {@code import} and {@code fwrite}, on any file that this process can. */
    public Froth grantFiles() {
        return grantFiles(StandardCharsets.UTF_8);
    }

    /** As {@link #grantFiles()}, with the charset of imports that have no byte order mark. */
    public Froth grantFiles(Charset charset) {
        engine.grantFiles(charset);
        return this;
    }

    /** With false, has the evaluator run everything. Programs cannot tell, except by the clock. */
    public Froth setCompiling(boolean isCompiling) {
        engine.setCompiling(isCompiling);
        return this;
    }

    /** Sets the encoding of the code that it compiles from now on. */
    public Froth setCompileOptions(CompileOptions options) {
        engine.setEncoding(options.encoding());
        return this;
    }

    /**
     * Adds an operator, or replaces one that was added.
     *
     * @param arity how many values the stack must hold before it is run
     * @throws IllegalArgumentException if the name is that of a built-in operator, or no name at all
     */
    public Froth define(String name, int arity, FrothOperator operator) {
        Symbol symbol = nameOf(name);
        if (symbol.operator != null || arity < 0) {
            throw new IllegalArgumentException(
                    arity < 0 ? "an arity cannot be negative" : "'" + name + "' is built in");
        }
        idle().define(symbol, new Symbol.Extension(arity, machine -> {
            try {
                operator.apply(new HostStack(engine, machine.data()), machine);
            } catch (RunException | LimitException e) {
                throw e;
            } catch (RuntimeException e) {
                throw new RunException(ErrorCode.HOST_FAILED, name + ": " + e, null, e);
            }
        }));
        return this;
    }

    /** Binds a name for later programs, to a value that {@link #push} would take. */
    public Froth set(String name, @Nullable Object value) {
        idle().bind(nameOf(name), new Conversions(engine).toFroth(value));
        return this;
    }

    /** The value of a name, as {@link #pop} would give it; or null if it is nil or not bound. */
    public @Nullable Object get(String name) {
        Object value = engine.lookUp(engine.symbols.of(name));
        return value == null ? null : new Conversions(engine).toJava(value);
    }

    /** Runs a text. */
    public Froth eval(String text) {
        return run(Source.of("<text>", text));
    }

    /** Runs a source. Its imports start from the folder in its name, or else from the working directory. */
    public Froth run(Source source) {
        engine.run(Parser.parse(source, engine.symbols), FileAccess.folderOf(source.name()));
        return this;
    }

    /** Runs what {@link #compile} made. Its imports start from the working directory. */
    public Froth run(Program program) {
        return run(program, Path.of("."));
    }

    /**
     * Runs what {@link #compile} made, with the folder that its imports start from.
     *
     * @throws VerifyException if it is some other program
     */
    public Froth run(Program program, Path folder) {
        engine.run(program, folder.toString());
        return this;
    }

    /** Ends the program that is running, and says whether one was. Any thread may call this. */
    public boolean cancel() {
        return engine.cancel();
    }

    @Override
    public int size() {
        return stack.size();
    }

    @Override
    public Froth push(@Nullable Object value) {
        idle();
        stack.push(value);
        return this;
    }

    @Override
    public @Nullable Object pop() {
        return stack.pop();
    }

    @Override
    public long popLong() {
        return stack.popLong();
    }

    @Override
    public String popString() {
        return stack.popString();
    }

    private Engine idle() {
        if (engine.isRunning()) {
            throw new IllegalStateException("a program is running; an operator has the stack that it was given");
        }
        return engine;
    }

    private Symbol nameOf(String name) {
        try {
            Term[] terms = Parser.parse(Source.of("", name), engine.symbols).body;
            if (terms.length == 1 && terms[0].kind == Term.Kind.IDENTIFIER) {
                return terms[0].symbol();
            }
            throw new IllegalArgumentException("'" + name + "' is not a name in Froth");
        } catch (CompileException e) {
            throw new IllegalArgumentException("'" + name + "' is not a name in Froth", e);
        }
    }
}
