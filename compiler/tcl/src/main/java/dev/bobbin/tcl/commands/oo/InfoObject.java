package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.HashOrder;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.util.Map;

/** A subcommand of {@code info object}. */
final class InfoObject implements Command {
    private static final Choices CATEGORIES = new Choices("category", "class metaclass mixin object typeof");

    private final String name;

    InfoObject(String name) {
        this.name = name;
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        return switch (name) {
            case "call" -> {
                TclObject object = subject(in, words, 2, 2, " methodName");
                yield Introspection.call(new Resolver(object), words[2], !object.isFiltering());
            }
            case "class" -> {
                TclObject object = subject(in, words, 1, 2, " ?className?");
                yield words.length == 2
                        ? object.type().object.name
                        : Value.of(object.isA(TclClass.require(in, words[2])));
            }
            case "creationid" -> Value.of(subject(in, words, 1, 1, "").id);
            case "isa" -> Value.of(isA(in, words));
            case "namespace" -> Value.of(subject(in, words, 1, 1, "").namespace.fullName);
            case "vars" -> variables(subject(in, words, 1, 2, " ?pattern?"), words.length > 2 ? words[2].text() : "*");
            default -> Introspection.answer(in, name, false, words);
        };
    }

    private static TclObject subject(Interp in, Value[] words, int least, int most, String rest) {
        if (words.length <= least || words.length > most + 1) {
            throw TclError.usage(words, "objName" + rest);
        }
        return TclObject.require(in, words[1]);
    }

    private static boolean isA(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "category objName ?arg ...?");
        String category = CATEGORIES.match(words[1]);
        boolean takesClass = category.equals("mixin") || category.equals("typeof");
        if (words.length != (takesClass ? 4 : 3)) {
            throw TclError.usage(words, category + (takesClass ? " objName className" : " objName"));
        }
        TclObject object = TclObject.find(in, in.frame.namespace, words[2]);
        TclObject other = takesClass ? TclObject.find(in, in.frame.namespace, words[3]) : null;
        TclClass wanted = other == null ? null : other.asClass;
        return object != null
                && switch (category) {
                    case "class" -> object.asClass != null;
                    case "metaclass" -> object.asClass != null && object.asClass.makesClasses();
                    case "mixin" -> wanted != null && object.mixins().stream().anyMatch(mixin -> mixin.reaches(wanted));
                    case "typeof" -> wanted != null && object.type().reaches(wanted);
                    default -> true;
                };
    }

    private static Value variables(TclObject object, String pattern) {
        Map<String, Variable> variables = object.namespace.variables;
        ListBuilder names = new ListBuilder();
        for (String variable : HashOrder.matching(variables.keySet(), pattern)) {
            Variable found = requireNonNull(variables.get(variable));
            if ((found.isDefined() || found.link != null) && (found.isDeclared || Namespace.isPinned(found))) {
                names.add(variable);
            }
        }
        return names.toList();
    }
}
