package dev.bobbin.froth.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Symbols;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Env;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.Printer;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.StackEntry;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.dialect.ValueStack;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One interpreter: its names, stack, environment and stores, and the {@link Vm} that runs its programs. */
public final class Engine implements Sized {
    public final Symbols symbols = new Symbols();

    /** The stack between two runs, bottom first. */
    public final List<Object> stack = new ArrayList<>();

    final Limits limits;
    final Tiers tiers = new Tiers(this);
    final Routines routines = new Routines(this);
    final Stores stores = new Stores(routines);
    final FileAccess files = new FileAccess(this);
    final long startNanos = System.nanoTime();

    /** The innermost evaluator that has not ended. */
    @Nullable
    Evaluation evaluation;

    /** How many frames all evaluators have open. */
    int depth;

    private final Vm vm;
    private Env env = Env.EMPTY;
    private @Nullable Term program;
    private @Nullable Term lastCall;

    /** The sources of compiled files, which have their lines and columns but not their text. */
    private final Set<String> textless = new HashSet<>();

    /** An interpreter, with or without the library in its environment. */
    public Engine(Limits limits, boolean hasLibrary) {
        this.limits = limits;
        this.vm = new Vm(limits).setEngine(this).load(Evaluation.ENTRY).setValue(0, null);
        if (hasLibrary) {
            env = Library.load(this);
        }
    }

    /** Sets where programs print. */
    public void setOutput(Appendable out) {
        vm.setOutput(out);
    }

    /** Lets programs read and write files. */
    public void grantFiles(Path workingFolder, Charset charset) {
        files.workingFolder = workingFolder;
        files.charset = charset;
    }

    /** Turns compiling on or off. */
    public void setCompiling(boolean isCompiling) {
        tiers.isCompiling = isCompiling;
    }

    /** Sets how many calls earn a function its shared code, and a closure its own. */
    public void setThresholds(int shared, int own) {
        tiers.callsForSharedCode = shared;
        tiers.callsForOwnCode = own;
    }

    /** Sets the encoding of the code that it compiles. */
    public void setEncoding(@Nullable Encoding encoding) {
        tiers.encoding = encoding;
    }

    /** Adds an operator. */
    public void define(Symbol name, Symbol.Extension extension) {
        name.extension = extension;
        tiers.extensions++;
    }

    /** Binds a name for later programs. */
    public void bind(Symbol name, Object value) {
        env = Env.of(env.asMap().with(name, value));
    }

    /** The bindings that the next program starts with. */
    public Env environment() {
        return env;
    }

    /** Replaces those. */
    public void setEnvironment(Env bindings) {
        env = bindings;
    }

    /** The value of a name, or null. */
    public @Nullable Object lookUp(Symbol name) {
        return env.get(name);
    }

    /** Whether a program is running. */
    public boolean isRunning() {
        return program != null;
    }

    /** See {@link Vm#cancel()}. */
    public boolean cancel() {
        return vm.cancel();
    }

    /** Runs a compiled file. */
    public void run(Program compiled, String folder) {
        Term terms = Image.read(compiled.module(), this);
        textless.add(compiled.module().sourceName());
        run(terms, folder);
    }

    /** Runs a program whose imports start from a folder. A failure empties the stack and drops its bindings. */
    public void run(Term terms, String folder) {
        if (isRunning()) {
            throw new IllegalStateException("this interpreter is already running");
        }
        program = terms;
        files.startIn(folder);
        stores.beginProgram();
        routines.beginProgram();
        try {
            vm.run();
        } catch (RunException e) {
            throw placed(e, place -> new RunException(e.code(), e.reason(), place, e.getCause()));
        } catch (LimitException e) {
            if (e.code() == ErrorCode.MEMORY) {
                // Or else a program that had filled these would leave no room for any other.
                stores.forgetProgram();
                routines.forgetProgram();
            }
            throw placed(e, place -> new LimitException(e.code(), e.reason()));
        } finally {
            program = null;
            evaluation = null;
            lastCall = null;
            depth = 0;
        }
    }

    /** The source form of a value, or as much as a limit on its length allows. */
    public String show(Object value, int longest) {
        Excerpt text = new Excerpt(longest);
        try {
            Printer.print(value, true, routines, text, text::write);
        } catch (LimitException tooLong) {
            return text + "...";
        }
        return text.toString();
    }

    FrothClosure beginProgram(ValueStack data) {
        stack.forEach(value -> Stacks.push(data, value));
        stack.clear();
        return new FrothClosure(requireNonNull(program), env, false);
    }

    void endProgram(Env bindings, ValueStack data) {
        env = bindings;
        stack.clear();
        for (int depthOnStack = data.size() - 1; depthOnStack >= 0; depthOnStack--) {
            stack.add(Stacks.at(data, depthOnStack));
        }
    }

    /** This places an error when no frame that is left has a place. */
    void noteCall(Term call) {
        if (call.source != null && !Library.holds(call)) {
            lastCall = call;
        }
    }

    /** An error again, with the evaluator's places among those of compiled code. */
    private BobbinException placed(BobbinException error, Function<@Nullable Position, BobbinException> copy) {
        Trail all = new Trail(error.scriptStack(), evaluation);
        if (all.places().isEmpty()) {
            all.add(lastCall);
        }
        stack.clear();

        List<StackEntry> entries = new ArrayList<>();
        for (Position place : all.places()) {
            boolean isOutermost = entries.size() == all.places().size() - 1 && !all.isFull();
            entries.add(new StackEntry(
                    isOutermost ? "main" : "closure", textless.contains(place.file()) ? withoutText(place) : place));
        }
        BobbinException result =
                copy.apply(entries.isEmpty() ? null : entries.get(0).position());
        if (!entries.isEmpty()) {
            result.locate(entries.get(0).position(), entries, Math.max(entries.size(), all.isFull() ? depth : 0));
        }
        return result;
    }

    private static Position withoutText(Position place) {
        return Position.inText(place.file(), place.line(), place.column(), null);
    }

    @Override
    public long ownBytes() {
        return 0;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(symbols);
        visitor.accept(env);
        visitor.accept(stores);
        visitor.accept(routines);
        visitor.accept(evaluation);
        visitor.accept(program);
    }
}
