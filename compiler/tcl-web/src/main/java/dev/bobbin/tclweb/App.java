package dev.bobbin.tclweb;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import java.io.IOException;
import java.util.Set;

/** A compiled TCL-Web app. Immutable: all its tabs share it, on any threads. */
public final class App {
    /** What a compiled file of an app gives as its module's language. */
    public static final String LANGUAGE = "tclweb";

    private App() {}

    /**
     * Compiles an app.
     *
     * @throws CompileException at the first fault
     */
    public static App compile(Source source) {
        return compile(source, CompileOptions.defaults());
    }

    /** As {@link #compile(Source)}, in the encoding that the options give. */
    public static App compile(Source source, CompileOptions options) {
        throw new UnsupportedOperationException();
    }

    /**
     * The app in a compiled file.
     *
     * @throws VerifyException if the file is damaged or holds something else
     */
    public static App load(TbcxFile file) {
        throw new UnsupportedOperationException();
    }

    /** The app as a compiled file, without its source and positions if {@code strip} is set. */
    public TbcxFile toFile(boolean strip) {
        throw new UnsupportedOperationException();
    }

    /** Writes its bytecode as assembly text. */
    public void disassemble(Appendable out) throws IOException {
        throw new UnsupportedOperationException();
    }

    /** The hosts of the URLs that are written in its source, each as {@code host:port}. */
    public Set<String> hosts() {
        throw new UnsupportedOperationException();
    }

    /** As {@link #open(TabOptions, Runnable)}, with the default options and nobody to wake. */
    public Tab open() {
        return open(TabOptions.defaults(), () -> {});
    }

    /**
     * Runs the app's top level in a new tab. If that fails, the tab has what was made so far, and a failure.
     *
     * @param wake called when a response to {@code http.get} is waiting for {@link Tab#changes()}: on any thread, with
     *     no lock held, and perhaps before this returns. It should not block.
     */
    public Tab open(TabOptions options, Runnable wake) {
        throw new UnsupportedOperationException();
    }
}
