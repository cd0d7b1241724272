package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Scripts;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@link CallFrame#context} of a definition, and the commands that begin one. */
final class Defining implements Sized {
    private static final int LONGEST_NAME = 30;

    private final TclObject object;

    /** Whether it is within {@code private}. */
    boolean isPrivate;

    /** Names the definition in {@code errorInfo}, as its object is called by then. */
    private static final class Noting extends Callback {
        private final TclObject object;
        private final String subject;

        Noting(TclObject object, String subject) {
            this.object = object;
            this.subject = subject;
        }

        @Override
        protected Value fail(Interp in, Completion completion) {
            String name = object.name.text();
            String shown = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name;
            throw completion.note("in definition script for " + subject + " \"" + shown + "\" line " + completion.line);
        }
    }

    private Defining(TclObject object) {
        this.object = object;
    }

    static Command find(String name) {
        return switch (name) {
            case "define" -> Defining::define;
            case "objdefine" -> Defining::objdefine;
            default -> Defining::unknown;
        };
    }

    /** The definition whose frame is the current one. */
    static Defining current(Interp in) {
        if (!(in.frame.context instanceof Defining defining)) {
            throw Errors.misuse("this command may only be called from within the context of an ::oo::define or"
                    + " ::oo::objdefine command");
        } else if (defining.object.isDeleted) {
            throw Errors.misuse("this command cannot be called when the object has been deleted");
        }
        return defining;
    }

    TclObject object() {
        return object;
    }

    TclClass asClass() {
        if (object.asClass == null) {
            throw Errors.misuse();
        }
        return object.asClass;
    }

    /** What is being defined: the class, or the object itself. */
    Definitions side(boolean isOfClass) {
        return isOfClass ? asClass() : object.definitions();
    }

    /** The namespace of whatever began the definition, where the names in it are meant. */
    static Namespace outerNamespace(Interp in) {
        CallFrame frame = in.frame;
        while (frame.context instanceof Defining) {
            frame = requireNonNull(frame.caller);
        }
        return frame.namespace;
    }

    /** The class that a word of a definition names. */
    static TclClass classIn(Interp in, Value word, String complaint) {
        TclClass type = TclObject.require(in, outerNamespace(in), word).asClass;
        if (type == null) {
            throw Errors.lookup(complaint, "CLASS", word);
        }
        return type;
    }

    private static Value define(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "className arg ?arg ...?");
        TclObject object = TclObject.require(in, words[1]);
        if (object.asClass == null) {
            throw Errors.lookup(words[1] + " does not refer to a class", "CLASS", words[1]);
        }
        return begin(in, object, "class", words, 2);
    }

    private static Value objdefine(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "objectName arg ?arg ...?");
        return begin(in, TclObject.require(in, words[1]), "object", words, 2);
    }

    /** Asks for the words from an index on to be run in a new definition. */
    static Value begin(Interp in, TclObject object, String subject, Value[] words, int from) {
        Defining defining = new Defining(object);
        defining.isPrivate = from == 1 && current(in).isPrivate;
        CallFrame frame = new CallFrame(in.frame, namespaceFor(in, object, subject.equals("class")), words);
        frame.context = defining;
        new Nesting().begin(in);
        in.enterLater(frame);
        if (words.length == from + 1) {
            in.then(new Noting(object, subject));
        }
        return run(in, words, from);
    }

    /** Asks for one word to be run as a script, or more as a command whose name may be cut short. */
    static Value run(Interp in, Value[] words, int from) {
        if (words.length == from + 1) {
            return in.evalLater(words[from]);
        }
        Value[] command = Arrays.copyOfRange(words, from, words.length);
        CommandEntry entry = complete(in.frame.namespace, command[0].text());
        if (entry == null) {
            return in.callLater(command);
        }
        String shown = (from == 1 ? words[0] : words[0] + " " + ListSyntax.quote(words[1].text())) + " " + words[from];
        command[0] = Value.of(entry.command instanceof DefineCommands ? shown : entry.fullName());
        in.scripts.rewrite = new Scripts.Rewrite(command, 1, shown);
        return in.callLater(entry, command);
    }

    /** The namespace whose commands define an object, which its classes may have chosen. */
    private static Namespace namespaceFor(Interp in, TclObject object, boolean isOfClass) {
        List<TclClass> classes = new ArrayList<>();
        for (TclClass mixin : object.mixins()) {
            classes.addAll(mixin.chains().ancestors(mixin));
        }
        classes.addAll(object.type().chains().ancestors(object.type()));
        Ambient.charge(classes.size(), 0);
        for (TclClass type : classes) {
            Value name = isOfClass ? type.classDefinitionNamespace : type.objectDefinitionNamespace;
            Namespace chosen = name == null ? null : in.namespaces.find(in.namespaces.global, name.text());
            if (chosen != null) {
                return chosen;
            }
        }
        Namespace usual = isOfClass ? object.system.classDefinitions : object.system.objectDefinitions;
        if (usual.isDeleted) {
            throw Errors.misuse("cannot process definitions; support namespace deleted");
        }
        return usual;
    }

    private static Value unknown(Interp in, Value[] words) {
        if (words.length < 2) {
            throw Errors.oo("bad call of unknown handler", "BAD_UNKNOWN");
        }
        current(in);
        CommandEntry entry = complete(in.frame.namespace, words[1].text());
        if (entry == null) {
            throw Interp.invalidCommand(words[1].text());
        }
        Value[] command = Arrays.copyOfRange(words, 1, words.length);
        command[0] = Value.of(entry.name);
        return in.callLater(entry, command);
    }

    /** The command of a namespace that has a name, or else the only one whose name starts so; or null. */
    private static @Nullable CommandEntry complete(Namespace namespace, String start) {
        CommandEntry found = namespace.commands.get(start);
        if (found != null || start.isEmpty()) {
            return found;
        }
        Ambient.charge(namespace.commands.size(), 0);
        for (CommandEntry entry : namespace.commands.values()) {
            if (entry.name.startsWith(start)) {
                if (found != null) {
                    return null;
                }
                found = entry;
            }
        }
        return found;
    }

    @Override
    public long ownBytes() {
        return 24;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(object);
    }
}
