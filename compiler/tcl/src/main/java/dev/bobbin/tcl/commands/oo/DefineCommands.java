package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.List;

/** One of the commands of {@code ::oo::define} or {@code ::oo::objdefine}, other than the {@link Slots}. */
final class DefineCommands implements Command {
    static final Choices NAMESPACE_KINDS = new Choices("kind", "-class -instance");
    private static final Choices SCOPES = new Choices("export flag", "-export -private -unexport");

    private final String name;
    private final boolean isOfClass;

    /** Ends a {@code private}. */
    private static final class Reopen extends Callback {
        private final Defining defining;
        private final boolean wasPrivate;

        Reopen(Defining defining) {
            this.defining = defining;
            this.wasPrivate = defining.isPrivate;
        }

        @Override
        protected Value succeed(Interp in, Value result) {
            defining.isPrivate = wasPrivate;
            return result;
        }

        @Override
        protected Value fail(Interp in, Completion completion) {
            defining.isPrivate = wasPrivate;
            throw completion;
        }
    }

    DefineCommands(String name, boolean isOfClass) {
        this.name = name;
        this.isOfClass = isOfClass;
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        switch (name) {
            case "class" -> changeClass(in, words);
            case "classmethod" -> classMethod(in, words);
            case "constructor" -> {
                TclError.checkCount(words, 2, 2, "arguments body");
                special(in, Method.CONSTRUCTOR, words[1], words[2]);
            }
            case "definitionnamespace" -> definitionNamespace(in, words);
            case "deletemethod" -> deleteMethods(in, words);
            case "destructor" -> {
                TclError.checkCount(words, 1, 1, "body");
                special(in, Method.DESTRUCTOR, Text.EMPTY, words[1]);
            }
            case "export" -> setScopes(in, words, Method.Scope.PUBLIC);
            case "forward" -> {
                TclError.checkCount(words, 2, -1, "name cmdName ?arg ...?");
                Forward forward = new Forward(TclList.copyOf(words, 2, words.length));
                side(in).define(words[1].text(), scopeOf(in, words[1]), Method.FORWARD, forward);
            }
            case "method" -> method(in, words);
            case "renamemethod" -> renameMethod(in, words);
            case "unexport" -> setScopes(in, words, Method.Scope.UNEXPORTED);
            default -> {
                return name.equals("self")
                        ? self(in, words)
                        : name.equals("private") ? privately(in, words) : initialise(in, words);
            }
        }
        return Text.EMPTY;
    }

    private Definitions side(Interp in) {
        return Defining.current(in).side(isOfClass);
    }

    private static Method.Scope scopeOf(Interp in, Value method) {
        return Defining.current(in).isPrivate ? Method.Scope.PRIVATE : Method.Scope.of(method.text());
    }

    private void method(Interp in, Value[] words) {
        boolean hasOption = words.length == 5 && (in.isTcl9() || SCOPES.find(words[2]) != null);
        if (!hasOption) {
            TclError.checkCount(words, 3, 3, in.isTcl9() ? "name ?option? args body" : "name args body");
        }
        Method.Scope scope = !hasOption
                ? scopeOf(in, words[1])
                : switch (SCOPES.match(words[2])) {
                    case "-export" -> Method.Scope.PUBLIC;
                    case "-private" -> Method.Scope.PRIVATE;
                    default -> Method.Scope.UNEXPORTED;
                };
        side(in).define(
                        words[1].text(),
                        scope,
                        Method.SCRIPT,
                        new ScriptMethod(words[words.length - 2], words[words.length - 1]));
    }

    /** Defines a method of the class and of its subclasses, which their instances pass on to them. */
    private static void classMethod(Interp in, Value[] words) {
        if (words.length != 2) {
            TclError.checkCount(words, 3, 3, "name ?args body?");
        }
        TclClass type = Defining.current(in).asClass();
        String method = words[1].text();
        if (words.length == 4) {
            type.classMethods()
                    .define(method, Method.Scope.of(method), Method.SCRIPT, new ScriptMethod(words[2], words[3]));
        }
        Forward forward = new Forward(TclList.of(Value.of("myclass"), words[1]));
        type.define(method, scopeOf(in, words[1]), Method.FORWARD, forward);
    }

    private static void special(Interp in, String which, Value parameters, Value body) {
        Defining.current(in)
                .asClass()
                .setSpecial(which, Method.SCRIPT, body.isEmpty() ? null : new ScriptMethod(parameters, body));
    }

    private void setScopes(Interp in, Value[] words, Method.Scope scope) {
        TclError.checkCount(words, 1, -1, "name ?name ...?");
        Definitions side = side(in);
        for (int i = 1; i < words.length; i++) {
            side.setScope(words[i].text(), scope);
        }
    }

    private void deleteMethods(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "name ?name ...?");
        Definitions side = side(in);
        for (int i = 1; i < words.length; i++) {
            side.methods.remove(existing(side, words[i]).name);
            side.changed();
        }
    }

    private void renameMethod(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "oldName newName");
        Definitions side = side(in);
        Method method = existing(side, words[1]);
        if (words[2].is(method.name)) {
            throw Errors.oo("cannot rename method to itself", "RENAME_TO_SELF");
        } else if (side.methods.containsKey(words[2].text())) {
            throw Errors.oo("method called " + words[2] + " already exists", "RENAME_OVER");
        }
        side.methods.remove(method.name);
        method.name = words[2].text();
        side.methods.put(method.name, method);
        side.changed();
    }

    private static Method existing(Definitions side, Value word) {
        Method method = side.methods.get(word.text());
        if (method == null) {
            throw Errors.lookup("method " + word + " does not exist", "METHOD", word);
        }
        return method;
    }

    private static void changeClass(Interp in, Value[] words) {
        TclObject object = Defining.current(in).object();
        Foundation system = object.system;
        if (object.equals(system.root.object)) {
            throw Errors.misuse("may not modify the class of the root object class");
        } else if (object.equals(system.classOfClasses.object)) {
            throw Errors.misuse("may not modify the class of the class of classes");
        }
        TclError.checkCount(words, 1, 1, "className");
        TclClass type = Defining.classIn(in, words[1], "the class of an object must be a class");
        if (type.object.equals(object)) {
            throw Errors.misuse("may not change classes into an instance of themselves");
        }
        TclClass former = object.asClass;
        object.setType(type);
        if (former == null && type.makesClasses()) {
            object.becomeClass().setSuperclasses(List.of(system.root));
        } else if (former != null && !type.makesClasses()) {
            object.asClass = null;
            system.destruction.detach(in, former);
        }
    }

    private static void definitionNamespace(Interp in, Value[] words) {
        TclClass type = Defining.current(in).asClass();
        if (type.equals(type.object.system.root) || type.equals(type.object.system.classOfClasses)) {
            throw Errors.misuse("may not modify the definition namespace of the root classes");
        }
        TclError.checkCount(words, 1, 2, "?kind? namespace");
        boolean isForInstances =
                words.length == 3 && NAMESPACE_KINDS.match(words[1]).equals("-instance");
        Value given = words[words.length - 1];
        Value chosen = null;
        if (!given.isEmpty()) {
            Namespace outer = Defining.outerNamespace(in);
            Namespace found = in.namespaces.find(outer, given.text());
            if (found == null) {
                String place = given.text().startsWith("::") ? "" : " in \"" + outer.fullName + '"';
                throw Errors.lookup("namespace \"" + given + "\" not found" + place, "NAMESPACE", given);
            }
            chosen = Value.of(found.fullName);
        }
        if (isForInstances) {
            type.objectDefinitionNamespace = chosen;
        } else {
            type.classDefinitionNamespace = chosen;
        }
    }

    private Value self(Interp in, Value[] words) {
        if (!isOfClass || !in.isTcl9()) {
            TclError.checkCount(words, isOfClass ? 1 : 0, isOfClass ? -1 : 0, isOfClass ? "arg ?arg ...?" : "");
        }
        TclObject object = Defining.current(in).object();
        return words.length == 1 ? object.name : Defining.begin(in, object, "class object", words, 1);
    }

    private static Value privately(Interp in, Value[] words) {
        Defining defining = Defining.current(in);
        if (words.length == 1) {
            return Value.of(defining.isPrivate);
        }
        in.then(new Reopen(defining));
        defining.isPrivate = true;
        return Defining.run(in, words, 1);
    }

    private static Value initialise(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "body");
        Value namespace = Value.of(Defining.current(in).object().namespace.fullName);
        return in.callLater(Value.of("::apply"), TclList.of(Text.EMPTY, words[1], namespace));
    }
}
