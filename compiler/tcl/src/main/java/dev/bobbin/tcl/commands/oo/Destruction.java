package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.commands.events.BackgroundErrors;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Deletes objects, with their commands and namespaces, and with all that depends on those that are classes. */
final class Destruction {
    /** One deletion leads to others on the Java stack. Any that would be deeper waits for the outermost to end. */
    private static final int DEEPEST = 48;

    private final Deque<TclObject> waiting = new ArrayDeque<>();
    private int depth;

    /** The call of an object's destructors if it has any that have not been run, or else null. */
    static @Nullable Call destructorOf(TclObject object) {
        if (object.hasRunDestructor) {
            return null;
        }
        object.hasRunDestructor = true;
        Chain chain = object.type().chains().destructors(object.type());
        return chain.methods.length == 0 ? null : new Call(object, chain, 0, new Value[0], 0);
    }

    void destroy(Interp in, TclObject object) {
        if (object.isDeleted) {
            return;
        }
        object.isDeleted = true;
        if (depth >= DEEPEST) {
            waiting.add(object);
            return;
        }
        depth++;
        try {
            delete(in, object);
            while (depth == 1 && !waiting.isEmpty()) {
                delete(in, waiting.remove());
            }
        } finally {
            depth--;
        }
    }

    private void delete(Interp in, TclObject object) {
        TclClass type = object.asClass;
        if (type != null) {
            destroyDependents(in, type);
        }
        Call destructor = destructorOf(object);
        if (destructor != null) {
            try {
                in.run((caller, none) -> destructor.run(caller));
            } catch (Completion failure) {
                BackgroundErrors.raise(in, failure);
            }
        }
        in.namespaces.delete(in, object.entry);
        in.namespaces.delete(in, object.myEntry);
        object.type().instances.remove(object);
        for (TclClass mixin : object.mixins()) {
            mixin.instances.remove(object);
        }
        if (type != null) {
            detach(in, type);
        }
        in.namespaces.delete(in, object.namespace);
    }

    /** Takes a class out of the graph. It keeps its own links, which calls that are under way may yet follow. */
    void detach(Interp in, TclClass type) {
        // A destructor may have made more.
        destroyDependents(in, type);
        for (TclClass superclass : type.superclasses) {
            superclass.subclasses.remove(type);
        }
        for (TclClass mixin : type.mixins) {
            mixin.mixers.remove(type);
        }
    }

    /** Newest first, as in Tcl. */
    private void destroyDependents(Interp in, TclClass type) {
        List<TclObject> doomed = new ArrayList<>(type.instances);
        type.subclasses.forEach(subclass -> doomed.add(subclass.object));
        type.mixers.forEach(mixer -> doomed.add(mixer.object));
        TclList.payFor(doomed.size());
        for (int i = doomed.size() - 1; i >= 0; i--) {
            TclObject object = doomed.get(i);
            if (isRoot(type.object) || !isRoot(object)) {
                destroy(in, object);
            } else {
                List<TclClass> rest = new ArrayList<>(object.mixins());
                rest.removeAll(List.of(type));
                object.definitions().setMixins(rest);
            }
        }
    }

    /** The two classes that everything depends on outlive whatever has been mixed into them. */
    private static boolean isRoot(TclObject object) {
        return object.equals(object.system.root.object) || object.equals(object.system.classOfClasses.object);
    }
}
