package dev.bobbin.tcl.runtime;

/** What the embedder has granted. */
public final class Host {
    public boolean hasFiles;
    public boolean hasEnvironment;
    public boolean hasExit;

    Host() {}
}
