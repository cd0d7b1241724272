package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.ST;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.compiler.CompiledST;
import org.jspecify.annotations.Nullable;

/**
 * How rendering reaches the fields that the exported classes hide. Each class offers its accessor as it is initialized,
 * and so before there is an object to ask about. The accessors are then constants, which compile to plain field loads.
 */
public final class Insides {
    /** What an instance holds besides its attributes. */
    public static final int INSTANCE_BYTES = 48;

    private static @Nullable OfInstance instances;
    private static @Nullable OfGroup groups;
    private static @Nullable OfTemplate templates;

    /** The fields of an {@link ST}. */
    public interface OfInstance {
        /** Its attributes, in the order of its template's formal arguments. */
        @Nullable
        Object[] locals(ST instance);
    }

    /** The fields of an {@link STGroup}. */
    public interface OfGroup {
        /** Its renderers, adaptors and settings. */
        GroupState state(STGroup group);
    }

    /** The fields of a {@link CompiledST}. */
    public interface OfTemplate {
        /** Its formal arguments. */
        Slots slots(CompiledST template);

        /** Its code, or null if it writes nothing. */
        @Nullable
        Body body(CompiledST template);

        /** Gives it code. */
        void setBody(CompiledST template, @Nullable Body body);

        /** Whether, as a default value, it is rendered when its template starts. */
        boolean isEager(CompiledST template);

        /** See {@link #isEager}. */
        void makeEager(CompiledST template);
    }

    private Insides() {}

    /** For {@link ST} to call. */
    public static void offerInstances(OfInstance accessor) {
        instances = accessor;
    }

    /** For {@link STGroup} to call. */
    public static void offerGroups(OfGroup accessor) {
        groups = accessor;
    }

    /** For {@link CompiledST} to call. */
    public static void offerTemplates(OfTemplate accessor) {
        templates = accessor;
    }

    static @Nullable Object[] locals(ST instance) {
        return Instances.ACCESSOR.locals(instance);
    }

    static GroupState state(STGroup group) {
        return Groups.ACCESSOR.state(group);
    }

    static OfTemplate templates() {
        return Templates.ACCESSOR;
    }

    private static final class Instances {
        static final OfInstance ACCESSOR = requireNonNull(instances);
    }

    private static final class Groups {
        static final OfGroup ACCESSOR = requireNonNull(groups);
    }

    private static final class Templates {
        static final OfTemplate ACCESSOR = requireNonNull(templates);
    }
}
