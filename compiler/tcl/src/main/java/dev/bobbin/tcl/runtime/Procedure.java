package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Parameters and a body, which is compiled when it is first called and again if a built-in that it uses changes. */
public class Procedure extends Dispatcher implements Sized {
    private static final int LONGEST_NAME = 60;

    /** The names of its parameters. */
    public final List<String> parameters;

    public final Value body;

    /** Its command, whose namespace it runs in; null for a lambda or a method. */
    public @Nullable CommandEntry entry;

    /** Its code, once it has any. */
    public @Nullable Unit unit;

    private final @Nullable Value[] defaults;
    private final boolean takesRest;

    /** How many arguments it must be given. */
    private final int least;

    /** One with a list of parameters as {@code proc} takes it. */
    public Procedure(Value parameterList, Value body) {
        Value[] specifiers = parameterList.asList().toArray();
        this.parameters = Arrays.stream(specifiers).map(Procedure::nameIn).toList();
        this.defaults = new Value[specifiers.length];
        for (int i = 0; i < specifiers.length; i++) {
            defaults[i] = specifiers[i].asList().size() == 2
                    ? unboxed(specifiers[i].asList().get(1))
                    : null;
        }
        this.takesRest =
                !parameters.isEmpty() && parameters.get(parameters.size() - 1).equals("args");
        this.body = body;
        int required = defaults.length - (takesRest ? 1 : 0);
        while (required > 0 && defaults[required - 1] != null) {
            required--;
        }
        this.least = required;
    }

    private static Value unboxed(Value value) {
        return value instanceof Text && Numbers.plain(value.text()) instanceof IntValue integer ? integer : value;
    }

    private static String nameIn(Value specifier) {
        TclList fields = specifier.asList();
        String name = fields.isEmpty() ? "" : fields.get(0).text();
        String problem = fields.size() > 2
                ? "too many fields in argument specifier \"" + specifier + '"'
                : name.isEmpty()
                        ? "argument with no name"
                        : Names.elementStart(name) >= 0
                                ? "formal parameter \"" + name + "\" is an array element"
                                : name.contains("::") ? "formal parameter \"" + name + "\" is not a simple name" : null;
        if (problem != null) {
            throw new TclError(problem, "TCL", "OPERATION", "PROC", "FORMALARGUMENTFORMAT");
        }
        return name;
    }

    /** The default of a parameter, or null. */
    public final @Nullable Value defaultOf(int index) {
        return defaults[index];
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        return call(in, new CallFrame(in.frame, requireNonNull(entry).namespace, words), 1);
    }

    @Override
    public @Nullable CallFrame frameFor(Interp in, Value[] words) {
        CommandEntry command = entry;
        if (command == null) {
            return null;
        }
        CallFrame frame = new CallFrame(in.frame, command.namespace, words);
        frame.procedure = this;
        return frame;
    }

    final boolean takes(int count) {
        return count >= least && (takesRest || count <= defaults.length);
    }

    /** Pushes the value of each parameter, for the words from an index on. */
    final void pushArguments(Value[] words, int from, ValueStack stack) {
        int fixed = defaults.length - (takesRest ? 1 : 0);
        int given = words.length - from;
        for (int i = 0; i < fixed; i++) {
            Stacks.push(stack, i < given ? words[from + i] : requireNonNull(defaults[i]));
        }
        if (takesRest) {
            stack.pushReference(given > fixed ? TclList.copyOf(words, from + fixed, words.length) : TclList.EMPTY);
        }
    }

    /** Asks for the body to be run in a new frame, on its words from an index on. */
    public final Value call(Interp in, CallFrame frame, int from) {
        if (!takes(frame.words.length - from)) {
            throw usage(in, frame.words, from);
        }
        Unit code = unit;
        if (code == null || !code.holdsIn(frame.namespace.scope, in)) {
            code = in.scripts.of(this, frame.namespace.scope);
            unit = code;
        }
        in.driver.checkDepth();
        in.frame.attach(in.machine());
        pushArguments(frame.words, from, in.machine().stack());
        frame.procedure = this;
        in.then(frame);
        in.frame = frame;
        return in.driver.wantCode(code.code, code);
    }

    /** What {@code errorInfo} calls a frame of it. */
    protected String describe(CallFrame frame) {
        return "procedure \"" + shortened(frame.words[0].text()) + '"';
    }

    /** A name as {@code errorInfo} shows it. */
    protected static String shortened(String name) {
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name;
    }

    /** What a usage message calls the words before the arguments. */
    protected String calledAs(Value[] words, int from) {
        return TclList.copyOf(words, 0, from).text();
    }

    @SuppressWarnings("ReferenceEquality")
    private TclError usage(Interp in, Value[] words, int from) {
        Scripts.Rewrite rewrite = in.scripts.rewrite;
        boolean isRewritten = rewrite != null && rewrite.words() == words && rewrite.count() >= from;
        StringJoiner form =
                new StringJoiner(" ").add(isRewritten ? requireNonNull(rewrite).shown() : calledAs(words, from));
        for (int i = isRewritten ? requireNonNull(rewrite).count() - from : 0; i < defaults.length; i++) {
            String name = parameters.get(i);
            form.add(
                    defaults[i] != null
                            ? ListSyntax.quote("?" + name + "?")
                            : takesRest && i == defaults.length - 1 ? "?arg ...?" : ListSyntax.quote(name));
        }
        return TclError.usage(form.toString());
    }

    @Override
    public final long ownBytes() {
        return 64L * (1 + defaults.length);
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(body);
        visitor.accept(unit);
        Arrays.asList(defaults).forEach(visitor);
    }
}
