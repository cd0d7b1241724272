package dev.bobbin.backend;

import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.code.Encoding;
import org.jspecify.annotations.Nullable;

/** How to compile, the same for every language. Immutable, so threads may share it. */
public final class CompileOptions {
    private static final CompileOptions DEFAULTS = new CompileOptions(null, Hosts.none());

    private final @Nullable Encoding encoding;
    private final Hosts hosts;

    private CompileOptions(@Nullable Encoding encoding, Hosts hosts) {
        this.encoding = encoding;
        this.hosts = hosts;
    }

    /** Each function compact if it fits and wide if not, and no host functions but the language's own. */
    public static CompileOptions defaults() {
        return DEFAULTS;
    }

    /** The encoding of every function, or null to choose for each. */
    public @Nullable Encoding encoding() {
        return encoding;
    }

    /**
     * The host functions that the program is linked with besides its language's own, which they may replace. A
     * language that links none refuses options that have any.
     */
    public Hosts hosts() {
        return hosts;
    }

    /**
     * The {@link #encoding()}, for a language that links no host functions.
     *
     * @param advice what to do instead, for the message
     * @throws IllegalArgumentException if there are {@link #hosts()}, which would be ignored
     */
    public @Nullable Encoding encodingWithoutHosts(String advice) {
        if (!hosts.names().isEmpty()) {
            throw new IllegalArgumentException("this language does not link host functions such as '"
                    + hosts.names().iterator().next() + "'; " + advice);
        }
        return encoding;
    }

    /** These options with another {@link #encoding()}. Forcing compact on a function too large for it is an error. */
    public CompileOptions withEncoding(@Nullable Encoding forced) {
        return new CompileOptions(forced, hosts);
    }

    /** These options with one more host function. */
    public CompileOptions withFunction(String name, HostFunction function) {
        return withHosts(hosts.with(name, function));
    }

    /** These options with other {@link #hosts()}. */
    public CompileOptions withHosts(Hosts functions) {
        return new CompileOptions(encoding, functions);
    }
}
