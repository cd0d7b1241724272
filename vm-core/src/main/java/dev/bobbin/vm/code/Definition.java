package dev.bobbin.vm.code;

import java.util.List;

/**
 * Something that a module's source defines, compiled ahead of the code that will define it. The core only stores these;
 * what they mean is up to the language. Functions are named by their index in the module. Immutable.
 */
public sealed interface Definition {
    /** A procedure. Its namespace is never empty. */
    record Procedure(String name, String namespace, String arguments, int function) implements Definition {
        /** Checks the namespace. */
        public Procedure {
            if (namespace.isEmpty()) {
                throw new IllegalArgumentException("a procedure needs a namespace, such as ::");
            }
        }
    }

    /** A class. */
    record Type(String name, List<String> superclasses) implements Definition {
        /** Copies the list. */
        public Type {
            superclasses = List.copyOf(superclasses);
        }
    }

    /** A method of a class. The name of a constructor or destructor is empty. */
    record Method(String className, MethodKind kind, String name, String arguments, int function)
            implements Definition {}

    /** The kinds of method. */
    enum MethodKind {
        /** Called on an object. */
        METHOD,
        /** Called on the class. */
        CLASS_METHOD,
        /** Run when an object is made. */
        CONSTRUCTOR,
        /** Run when an object is destroyed. */
        DESTRUCTOR
    }
}
