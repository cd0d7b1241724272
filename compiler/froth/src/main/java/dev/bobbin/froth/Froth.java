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
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.dialect.Machine;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A Froth interpreter. Its stack and bindings carry over from one program to the next, and each program gets the full
 * {@link Limits}. It belongs to one thread at a time. It has no files until it is {@linkplain #grantFiles granted}
 * them, and discards what is printed until it is {@linkplain #setOutput given} an output. What programs allocate is on
 * the Java heap, under the memory limit.
 *
 * <p>Running throws {@link CompileException} at a syntax error, which changes nothing. After a {@link RunException} or
 * {@link LimitException} the stack is empty, and that program's bindings are gone.
 */
public final class Froth implements FrothStack {
    private static final String HOSTS_ADVICE = "give them to Froth.define";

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

    /** As {@link #compile(Source, CompileOptions)}, with the default options. */
    public static Program compile(Source source) {
        return compile(source, CompileOptions.defaults());
    }

    /**
     * A source as a program that can be saved, and that any interpreter can {@linkplain #run(Program) run}.
     *
     * @throws CompileException at a syntax error
     */
    public static Program compile(Source source, CompileOptions options) {
        return Program.link(Image.write(source, options.encodingWithoutHosts(HOSTS_ADVICE)), Hosts.none());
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
        return grantFiles(Path.of(""), StandardCharsets.UTF_8);
    }

    /**
     * As {@link #grantFiles()}.
     *
     * @param workingFolder where relative names start; programs are not confined to it
     * @param charset that of imports, if they have no byte order mark
     */
    public Froth grantFiles(Path workingFolder, Charset charset) {
        engine.grantFiles(workingFolder, charset);
        return this;
    }

    /** With false, has the evaluator run everything. Programs cannot tell, except by the clock. */
    public Froth setCompiling(boolean isCompiling) {
        engine.setCompiling(isCompiling);
        return this;
    }

    /** Sets the encoding of the code that it compiles from now on. */
    public Froth setCompileOptions(CompileOptions options) {
        engine.setEncoding(options.encodingWithoutHosts(HOSTS_ADVICE));
        return this;
    }

    /**
     * Adds an operator that pops the function's arguments, the last first, and pushes its result. Froth has no
     * fractions, so a double that the function gives must be whole.
     *
     * @throws IllegalArgumentException if the name is that of a built-in operator, or no name at all
     */
    public Froth define(String name, HostFunction function) {
        return extend(name, function.arity(), machine -> new StackCall(engine, machine).apply(name, function));
    }

    /**
     * Adds an operator with any number of results, or replaces one that was added.
     *
     * @param arity how many values the stack must hold before it is run
     * @throws IllegalArgumentException if the name is that of a built-in operator, or no name at all
     */
    public Froth define(String name, int arity, FrothOperator operator) {
        HostFunction guarded = HostFunction.of(arity, call -> operator.apply(((StackCall) call).stack, call));
        return extend(name, arity, machine -> guarded.call(name, new StackCall(engine, machine)));
    }

    private Froth extend(String name, int arity, Consumer<Machine> action) {
        Symbol symbol = nameOf(name);
        if (symbol.operator != null) {
            throw new IllegalArgumentException("'" + name + "' is built in");
        }
        idle().define(symbol, new Symbol.Extension(arity, action));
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

    /** Runs a text, and gives the stack that holds its results. */
    public Froth eval(String text) {
        return run(Source.of("<text>", text));
    }

    /** Runs a source. Its imports start from the folder in its name, or else from the working folder. */
    public Froth run(Source source) {
        engine.run(Parser.parse(source, engine.symbols), FileAccess.folderOf(source.name()));
        return this;
    }

    /** Runs what {@link #compile} made. Its imports start from the working folder. */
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
