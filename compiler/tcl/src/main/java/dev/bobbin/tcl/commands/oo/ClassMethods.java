package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The methods and the constructor of {@code oo::class}. */
final class ClassMethods {
    private ClassMethods() {}

    /** Gives the name of an object whose constructors have ended well, and deletes any other. */
    private static final class Constructed extends Callback {
        private final TclObject object;

        Constructed(TclObject object) {
            this.object = object;
        }

        @Override
        protected Value succeed(Interp in, Value result) {
            if (object.isDeleted) {
                throw stillborn();
            }
            return object.name;
        }

        @Override
        protected Value fail(Interp in, Completion completion) {
            if (object.isDeleted && !completion.isError()) {
                throw stillborn();
            }
            object.destroy(in);
            throw completion.isError() ? completion : new TclError(completion.result.text());
        }

        private static TclError stillborn() {
            return Errors.oo("object deleted in constructor", "STILLBORN");
        }
    }

    static void install(TclClass classOfClasses) {
        classOfClasses.defineCore("create", ClassMethods::create);
        classOfClasses.defineCore("new", (in, call) -> construct(in, call, classOf(call), null, null));
        classOfClasses.defineCore("createWithNamespace", ClassMethods::createWithNamespace).scope =
                Method.Scope.UNEXPORTED;
        classOfClasses.setSpecial(Method.CONSTRUCTOR, "oo::class constructor", ClassMethods::constructor);
        classOfClasses.object.definitions().setScope("new", Method.Scope.UNEXPORTED);
    }

    static TclClass classOf(Call call) {
        TclClass type = call.object.asClass;
        if (type == null) {
            throw Errors.oo("object \"" + call.object.name + "\" is not a class", "INSTANTIATE_NONCLASS");
        }
        return type;
    }

    private static Value create(Interp in, Call call) {
        TclClass type = classOf(call);
        call.checkCount(1, -1, "objectName ?arg ...?");
        return construct(in, call, type, nameIn(call.argument(0), "object"), null);
    }

    private static Value createWithNamespace(Interp in, Call call) {
        TclClass type = classOf(call);
        call.checkCount(2, -1, "objectName namespaceName ?arg ...?");
        return construct(in, call, type, nameIn(call.argument(0), "object"), nameIn(call.argument(1), "namespace"));
    }

    private static String nameIn(Value word, String what) {
        if (word.isEmpty()) {
            throw Errors.oo(what + " name must not be empty", "EMPTY_NAME");
        }
        return word.text();
    }

    private static Value construct(
            Interp in, Call call, TclClass type, @Nullable String name, @Nullable String namespaceName) {
        TclObject object = type.object.system.create(type, name, namespaceName);
        Chain constructors = type.chains().constructors(type);
        if (constructors.methods.length == 0) {
            return object.name;
        }
        int first = call.first + (name == null ? 0 : namespaceName == null ? 1 : 2);
        in.then(new Constructed(object));
        return new Call(object, constructors, 0, call.words, first).run(in);
    }

    private static Value constructor(Interp in, Call call) {
        call.checkCount(0, 1, "?definitionScript?");
        return call.count() == 0
                ? Text.EMPTY
                : in.callLater(Value.of("::oo::define"), call.object.name, call.argument(0));
    }
}
