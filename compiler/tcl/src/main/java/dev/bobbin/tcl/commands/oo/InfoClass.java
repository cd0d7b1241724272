package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A subcommand of {@code info class}. */
final class InfoClass implements Command {
    private final String name;

    InfoClass(String name) {
        this.name = name;
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        return switch (name) {
            case "call" -> Introspection.call(new Resolver(subject(in, words, 2, 2, " methodName")), words[2], true);
            case "constructor" -> {
                ScriptMethod script = scriptOf(subject(in, words, 1, 1, "").constructor);
                yield script == null ? Text.EMPTY : TclList.of(ScriptMethod.parametersOf(script), script.body);
            }
            case "definitionnamespace" -> definitionNamespace(subject(in, words, 1, 2, " ?kind?"), words);
            case "destructor" -> {
                ScriptMethod script = scriptOf(subject(in, words, 1, 1, "").destructor);
                yield script == null ? Text.EMPTY : script.body;
            }
            case "instances" -> matching(subject(in, words, 1, 2, " ?pattern?").instances, words);
            case "subclasses" -> {
                TclClass type = subject(in, words, 1, 2, " ?pattern?");
                List<TclObject> heirs = new ArrayList<>();
                type.subclasses.forEach(subclass -> heirs.add(subclass.object));
                type.mixers.forEach(mixer -> heirs.add(mixer.object));
                yield matching(heirs, words);
            }
            case "superclasses" -> TclClass.namesOf(subject(in, words, 1, 1, "").superclasses);
            default -> Introspection.answer(in, name, true, words);
        };
    }

    private static TclClass subject(Interp in, Value[] words, int least, int most, String rest) {
        TclError.checkCount(words, least, most, "className" + rest);
        return TclClass.require(in, words[1]);
    }

    private static @Nullable ScriptMethod scriptOf(@Nullable Method special) {
        if (special == null) {
            return null;
        } else if (special.action instanceof ScriptMethod script) {
            return script;
        }
        throw Errors.oo("definition not available for this kind of method", "METHOD_TYPE");
    }

    private static Value definitionNamespace(TclClass type, Value[] words) {
        boolean isForInstances = words.length == 3
                && DefineCommands.NAMESPACE_KINDS.match(words[2]).equals("-instance");
        Value chosen = isForInstances ? type.objectDefinitionNamespace : type.classDefinitionNamespace;
        return chosen != null ? chosen : Text.EMPTY;
    }

    private static Value matching(Collection<TclObject> objects, Value[] words) {
        TclList.payFor(objects.size());
        ListBuilder names = new ListBuilder();
        for (TclObject object : objects) {
            if (!object.isUnlisted && (words.length < 3 || Glob.matches(words[2].text(), object.name.text()))) {
                names.add(object.name);
            }
        }
        return names.toList();
    }
}
