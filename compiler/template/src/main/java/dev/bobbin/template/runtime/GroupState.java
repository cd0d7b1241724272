package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.AttributeRenderer;
import dev.bobbin.template.ModelAdaptor;
import dev.bobbin.template.ST;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.misc.Aggregate;
import dev.bobbin.template.misc.AggregateModelAdaptor;
import dev.bobbin.template.misc.MapModelAdaptor;
import dev.bobbin.template.misc.ObjectModelAdaptor;
import dev.bobbin.template.misc.STModelAdaptor;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A group's renderers, adaptors and settings, and the means to tell whether a cached answer of its still holds. */
public final class GroupState {
    /** Moves on whenever any group that has answered a question changes, since imports pass changes on. */
    private static final AtomicInteger EPOCH = new AtomicInteger();

    private static final Set<String> HOOKS =
            Set.of("getInstanceOf", "lookupTemplate", "rawGetTemplate", "getModelAdaptor", "getAttributeRenderer");

    private static final ClassValue<Boolean> OVERRIDES_HOOKS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return !type.getPackageName().equals(STGroup.class.getPackageName())
                    && (Arrays.stream(type.getDeclaredMethods()).anyMatch(method -> HOOKS.contains(method.getName()))
                            || get(type.getSuperclass()));
        }
    };

    private static final TypeRegistry<ModelAdaptor<?>> STOCK_ADAPTORS = new TypeRegistry<ModelAdaptor<?>>()
            .with(Object.class, new ObjectModelAdaptor<>())
            .with(ST.class, new STModelAdaptor())
            .with(Map.class, new MapModelAdaptor())
            .with(Aggregate.class, new AggregateModelAdaptor());

    private final boolean isStock;
    private volatile TypeRegistry<AttributeRenderer<?>> renderers = new TypeRegistry<>();
    private volatile TypeRegistry<ModelAdaptor<?>> adaptors = STOCK_ADAPTORS;
    private volatile Settings settings = Settings.DEFAULTS;
    private volatile boolean hasAnswered;
    private volatile boolean mayHaveRenderers;

    /** That of a new group of this class. */
    public GroupState(Class<?> type) {
        isStock = !OVERRIDES_HOOKS.get(type);
        mayHaveRenderers = !isStock;
    }

    /** That of a group. */
    public static GroupState of(STGroup group) {
        return Insides.state(group);
    }

    /** Read this before asking a group something, and keep the answer for as long as it is the same. */
    public static int epoch() {
        return EPOCH.get();
    }

    /** Whether its class leaves the look-up methods as they are, so that their answers may be cached. */
    public boolean isStock() {
        return isStock;
    }

    /** Notes that an answer of this group's may be in a cache. */
    public void answering() {
        if (!hasAnswered) {
            hasAnswered = true;
        }
    }

    /** Voids the cached answers. */
    public void changed() {
        if (hasAnswered) {
            EPOCH.incrementAndGet();
        }
    }

    /** What it has opted into. */
    public Settings settings() {
        return settings;
    }

    /** Changes what it has opted into. */
    public synchronized void change(UnaryOperator<Settings> change) {
        settings = change.apply(settings);
    }

    /** Registers a renderer. */
    public synchronized void register(Class<?> type, AttributeRenderer<?> renderer) {
        renderers = renderers.with(type, renderer);
        mayHaveRenderers = true;
    }

    /** Registers an adaptor. */
    public synchronized void register(Class<?> type, ModelAdaptor<?> adaptor) {
        adaptors = adaptors.with(type, adaptor);
        changed();
    }

    /** The renderer for a type, or null. */
    public @Nullable AttributeRenderer<?> renderer(Class<?> type) {
        return renderers.find(type);
    }

    /** The adaptor for a type. */
    public ModelAdaptor<?> adaptor(Class<?> type) {
        answering();
        return requireNonNull(adaptors.find(type));
    }

    boolean mayHaveRenderers() {
        return mayHaveRenderers;
    }
}
