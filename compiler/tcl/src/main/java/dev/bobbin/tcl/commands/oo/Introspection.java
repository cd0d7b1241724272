package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The subcommands that {@code info object} and {@code info class} both have. */
final class Introspection {
    private static final Choices METHOD_OPTIONS =
            new Choices("option", "-all -localprivate -private -scope").addedIn9("-scope");
    private static final Choices SCOPES = new Choices("scope", "private public unexported");
    private static final Choices PROPERTY_OPTIONS = new Choices("option", "-all -readable -writable");

    private Introspection() {}

    static Value answer(Interp in, String name, boolean isOfClass, Value[] words) {
        String subject = isOfClass ? "className" : "objName";
        switch (name) {
            case "definition", "forward", "methodtype" -> TclError.checkCount(words, 2, 2, subject + " methodName");
            case "methods" -> TclError.checkCount(words, 1, -1, subject + " ?-option value ...?");
            case "properties" -> TclError.checkCount(words, 1, -1, subject + " ?options...?");
            default -> {
                if (!(name.equals("variables") && words.length == 3 && words[2].is("-private"))) {
                    boolean hasOption = name.equals("variables") && in.isTcl9();
                    TclError.checkCount(words, 1, 1, hasOption ? subject + " ?-private?" : subject);
                }
            }
        }
        Definitions side = isOfClass ? TclClass.require(in, words[1]) : ownOf(TclObject.require(in, words[1]));
        return switch (name) {
            case "definition" -> definition(methodOf(side, words[2]), words[2]);
            case "filters" -> side.filters;
            case "forward" -> prefix(methodOf(side, words[2]), words[2]);
            case "methods" -> methods(side, words);
            case "methodtype" -> methodType(methodOf(side, words[2]), words[2]);
            case "mixins" -> TclClass.namesOf(side.mixins);
            case "properties" -> properties(side, words);
            default -> Slot.VARIABLE.get(side, words.length == 3);
        };
    }

    /** Asking about an object must not cost it the chains that it shares with its class. */
    private static Definitions ownOf(TclObject object) {
        return object.own != null ? object.own : new Definitions(object, false);
    }

    private static Method methodOf(Definitions side, Value name) {
        Method method = side.methods.get(name.text());
        if (method == null) {
            throw unknown(name);
        }
        return method;
    }

    private static TclError unknown(Value name) {
        return Errors.lookup("unknown method \"" + name + '"', "METHOD", name);
    }

    private static Value definition(Method method, Value name) {
        if (!(method.action instanceof ScriptMethod script)) {
            throw Errors.lookup("definition not available for this kind of method", "METHOD", name);
        }
        return TclList.of(ScriptMethod.parametersOf(script), script.body);
    }

    private static Value prefix(Method method, Value name) {
        if (!(method.action instanceof Forward forward)) {
            throw Errors.lookup("prefix argument list not available for this kind of method", "METHOD", name);
        }
        return forward.prefix;
    }

    private static Value methodType(Method method, Value name) {
        if (method.action == null) {
            throw unknown(name);
        }
        return Value.of(method.kind);
    }

    private static Value methods(Definitions side, Value[] words) {
        boolean isAll = false;
        Set<Method.Scope> scopes = Set.of(Method.Scope.PUBLIC);
        Method.Scope only = null;
        for (int i = 2; i < words.length; i++) {
            switch (METHOD_OPTIONS.match(words[i])) {
                case "-all" -> isAll = true;
                case "-localprivate" -> scopes = Set.of();
                case "-private" -> scopes = Set.of(Method.Scope.PUBLIC, Method.Scope.UNEXPORTED);
                default -> {
                    if (++i == words.length) {
                        throw new TclError("missing option for -scope", "TCL", "ARGUMENT", "MISSING");
                    }
                    only = Method.Scope.valueOf(SCOPES.match(words[i]).toUpperCase(Locale.ROOT));
                }
            }
        }
        if (only != null || !isAll) {
            return TclList.ofStrings(MethodNames.own(side, only != null ? Set.of(only) : scopes));
        }
        boolean onlyExported = scopes.size() == 1;
        return TclList.ofStrings(
                side instanceof TclClass type
                        ? MethodNames.of(type.chains().ancestors(type), onlyExported)
                        : MethodNames.of(side.object, onlyExported));
    }

    private static Value properties(Definitions side, Value[] words) {
        Collection<? extends Definitions> sides = List.of(side);
        Slot kind = Slot.READABLE;
        for (int i = 2; i < words.length; i++) {
            String option = PROPERTY_OPTIONS.match(words[i]);
            if (option.equals("-all")) {
                sides = side instanceof TclClass type ? type.chains().ancestors(type) : Ancestry.of(side.object);
            } else {
                kind = option.equals("-readable") ? Slot.READABLE : Slot.WRITABLE;
            }
        }
        return TclList.ofStrings(Configuring.propertiesOf(sides, kind));
    }

    /** As {@code info object call} and {@code info class call} show the chain of a call from outside. */
    static Value call(Resolver resolver, Value method, boolean withFilters) {
        Chain chain = resolver.chainOf(method.text(), true, withFilters);
        if (chain.methods.length == chain.filterCount) {
            throw new TclError("cannot construct any call chain");
        }
        return chain.describe();
    }
}
