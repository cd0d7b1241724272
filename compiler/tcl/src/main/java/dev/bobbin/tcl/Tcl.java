package dev.bobbin.tcl;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.tcl.commands.Builtins;
import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.commands.file.ScriptFiles;
import dev.bobbin.tcl.commands.packages.Installation;
import dev.bobbin.tcl.commands.system.SystemCommands;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.saved.SavedScript;
import dev.bobbin.tcl.saved.ScriptSaver;
import dev.bobbin.tcl.syntax.Parser;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.HostCall;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Disassembler;
import dev.bobbin.vm.code.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Tcl interpreter. Its variables and commands carry over from one call to the next, and each call gets the full
 * {@link Limits}. It belongs to one thread at a time. It has no files, environment, input or {@code exit} until it is
 * granted them, and discards what is written until it is {@linkplain #setOutput given} an output. Values are copied on
 * the way in and out, so every call allocates.
 *
 * <p>Whatever runs script throws {@link TclException} at an error, a syntax error included, and {@link LimitException}
 * at a limit. Either way it stays usable, and every channel has been flushed.
 */
public final class Tcl implements AutoCloseable {
    private static final String HOSTS_ADVICE = "give them to Tcl.define";

    private final Interp in;

    /** A Tcl 8.6 with {@link Limits#defaults()}. */
    public Tcl() {
        this(Limits.defaults());
    }

    /** A Tcl 8.6. */
    public Tcl(Limits limits) {
        this(limits, false);
    }

    private Tcl(Limits limits, boolean isTcl9) {
        in = Builtins.newInterp(limits, isTcl9);
    }

    /** An interpreter that follows Tcl 9 where that conflicts with 8.6. */
    public static Tcl version9(Limits limits) {
        return new Tcl(limits, true);
    }

    /** As {@link #compile(Source, CompileOptions)}, with the default options. */
    public static Program compile(Source source) {
        return compile(source, CompileOptions.defaults());
    }

    /**
     * A script, with its procedures, lambdas and methods, as a program that can be saved, and that any Tcl 8.6 can
     * {@linkplain #run(Program) run}. Nothing is run, and a syntax error is raised only when it is reached.
     *
     * @throws CompileException if some code does not fit the encoding that the options ask for
     */
    public static Program compile(Source source, CompileOptions options) {
        return Program.link(
                saverOf(source, false, options.encodingWithoutHosts(HOSTS_ADVICE))
                        .module(),
                Hosts.none());
    }

    /** As {@link #compile(Source, CompileOptions)}, for the interpreters of {@link #version9}. */
    public static Program compileForVersion9(Source source, CompileOptions options) {
        return Program.link(
                saverOf(source, true, options.encodingWithoutHosts(HOSTS_ADVICE))
                        .module(),
                Hosts.none());
    }

    private static ScriptSaver saverOf(Source source, boolean isTcl9, @Nullable Encoding encoding) {
        Ambient outer = Ambient.swap(new Ambient(isTcl9));
        try {
            return new ScriptSaver(source, Builtins.newInterp(Limits.defaults(), isTcl9), encoding);
        } finally {
            Ambient.swap(outer);
        }
    }

    /** Whether a text is whole commands, right or wrong, and not the start of one. For a prompt. */
    public static boolean isComplete(String text) {
        return Parser.isComplete(text);
    }

    /** Reads a script as {@link Source#read(String, InputStream, Charset)} does, up to any Control-Z. */
    public static Source read(String name, InputStream bytes, Charset charset) throws IOException {
        return ScriptFiles.read(name, bytes, charset);
    }

    /** Sends the characters of {@code stdout} to {@code out}, which stays the caller's. */
    public Tcl setOutput(Appendable out) {
        ChannelCommands.channels(in).connect("stdout", null, out);
        return this;
    }

    /** Sends the characters of {@code stderr} to {@code out}, which stays the caller's. */
    public Tcl setErrorOutput(Appendable out) {
        ChannelCommands.channels(in).connect("stderr", null, out);
        return this;
    }

    /** Sends {@code stdout} and {@code stderr} to streams, in the encodings that scripts choose: at first UTF-8. */
    public Tcl setOutputStreams(OutputStream out, OutputStream errors) {
        ChannelCommands.channels(in).connect("stdout", out, null);
        ChannelCommands.channels(in).connect("stderr", errors, null);
        return this;
    }

    /** Gives scripts a {@code stdin}, which stays the caller's. No limit ends a wait for it. */
    public Tcl grantInput(InputStream input) {
        ChannelCommands.channels(in).connectInput(input);
        return this;
    }

    /** Lets scripts read, write and delete any file that this process can. */
    public Tcl grantFiles() {
        return grantFiles(Path.of(""), StandardCharsets.UTF_8);
    }

    /**
     * As {@link #grantFiles()}.
     *
     * @param workingFolder where relative names start; scripts are not confined to it
     * @param charset that of the scripts that {@code source} reads, if they have no byte order mark
     */
    public Tcl grantFiles(Path workingFolder, Charset charset) {
        in.host().hasFiles = true;
        in.host().folder = workingFolder;
        in.host().charset = charset;
        Installation.find(in);
        return this;
    }

    /** Copies variables such as {@link System#getenv()} into {@code env}, and tells scripts of the system. */
    public Tcl grantEnvironment(Map<String, String> variables) {
        SystemCommands.grantEnvironment(in, variables);
        return this;
    }

    /** Lets {@code exit} end a script, with a {@link TclExit} for the caller. It never ends the process. */
    public Tcl grantExit() {
        in.host().hasExit = true;
        return this;
    }

    /** Sets the encoding of the code that it compiles from now on. */
    public Tcl setCompileOptions(CompileOptions options) {
        in.scripts.encoding = options.encodingWithoutHosts(HOSTS_ADVICE);
        return this;
    }

    /**
     * Adds a command that takes the function's arguments and gives its result, or replaces one. Under a name such as
     * {@code tcl::mathfunc::hypot} it is a function of {@code expr}. {@link HostCall#valueAt} gives strings, and
     * {@link HostCall#write} goes to {@code stdout}.
     */
    public Tcl define(String name, HostFunction function) {
        return install(name, (same, words) -> CommandCall.invoke(same, function, words));
    }

    /**
     * Adds a command of any number of arguments, or replaces one. The command may call this interpreter, and then sees
     * its caller's variables.
     */
    public Tcl define(String name, TclCommand command) {
        return install(name, (same, words) -> CommandCall.invoke(command, words));
    }

    private Tcl install(String name, Command command) {
        Namespace home = in.namespaces.create(in.namespaces.global, Names.qualifiers(name));
        in.namespaces.define(in, home, Names.tail(name), command);
        return this;
    }

    /**
     * Sets a variable, or an element such as {@code a(k)}. A boolean becomes 1 or 0, a collection or an array a
     * list, a map a dictionary, {@code byte[]} a binary string, null the empty string, and anything else its text.
     */
    public Tcl set(String name, @Nullable Object value) {
        Entry.run(in, false, () -> in.setVar(name, Conversions.toTcl(value)));
        return this;
    }

    /** The value of a variable or element, or null if it has none. */
    public @Nullable String get(String name) {
        boolean[] isSet = {false};
        String text = Entry.run(in, true, () -> {
            Value value = in.findVar(name);
            isSet[0] = value != null;
            return value != null ? value : Text.EMPTY;
        });
        return isSet[0] ? text : null;
    }

    /** Evaluates a script, and gives its result. A text that was evaluated lately is not compiled again. */
    public String eval(String script) {
        return Entry.run(in, true, () -> in.evalLater(Value.of(script)));
    }

    /** Evaluates a script whose errors name its source, and gives its result. */
    public String eval(Source source) {
        return Entry.run(in, true, () -> in.runLater(in.scripts.of(source)));
    }

    /** Runs a file's script as {@code source} would. */
    public Tcl run(Source source) {
        Entry.run(in, false, () -> in.sourceLater(source));
        return this;
    }

    /**
     * Runs what {@link #compile} made, as {@link #run(Source)} runs its source.
     *
     * @throws VerifyException if it is some other program, or is for the other version of Tcl
     */
    public Tcl run(Program program) {
        return run(program.module().sourceName(), program.module());
    }

    /**
     * As {@link #run(Program)}, for the module of a file that has not been linked. That starts sooner, since a body is
     * verified only when it is first run.
     *
     * @param name what {@code info script} gives
     */
    public Tcl run(String name, BytecodeModule module) {
        SavedScript script = new SavedScript(module, in.isTcl9());
        Entry.run(in, false, () -> in.scripts.loadLater(script, name));
        return this;
    }

    /** Calls a command with values that {@link #set} would take, and gives its result. Nothing is substituted. */
    public String call(String command, @Nullable Object... arguments) {
        return Entry.run(
                in,
                true,
                () -> in.callLater(new ListBuilder()
                        .add(command)
                        .addAll(Conversions.toTcl(arguments).asList())
                        .toList()
                        .toArray()));
    }

    /** The elements of a list, or the keys and values of a dictionary. */
    public List<String> split(String list) {
        List<String> elements = new ArrayList<>();
        Entry.run(
                in,
                false,
                () -> Value.of(
                        elements.addAll(Conversions.strings(Value.of(list).asList()))));
        return elements;
    }

    /** Writes the bytecode of a script and of the bodies that {@link #compile} finds in it, and runs nothing. */
    public void disassemble(Source source, Appendable out) throws IOException {
        Disassembler.write(saverOf(source, in.isTcl9(), in.scripts.encoding).listing(), out);
    }

    /** Ends the script that is running, and says whether one was. Any thread may call this. */
    public boolean cancel() {
        return in.vm().cancel();
    }

    /** Closes the files that scripts have left open. An interpreter without files need not be closed. */
    @Override
    public void close() {
        try {
            in.close();
        } catch (Completion lost) {
            throw Entry.exceptionOf(lost);
        }
    }
}
