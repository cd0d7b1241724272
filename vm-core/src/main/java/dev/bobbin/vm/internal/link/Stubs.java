package dev.bobbin.vm.internal.link;

/** Instructions that belong to no program. A frame returns to one when more is needed than going on in its caller. */
public final class Stubs {
    private static final CodeSpace.Block BLOCK = write();

    /** Leaves the dispatch loop. */
    public static final long EXIT = BLOCK.address();

    /** Crosses back over a boundary: into another program, or into a handler that is waiting. */
    public static final long RESUME = EXIT + Linked.SIZE;

    /** Ends a coroutine. */
    public static final long FINISH = RESUME + Linked.SIZE;

    private Stubs() {}

    private static CodeSpace.Block write() {
        CodeWriter code = new CodeWriter(false, 0);
        for (int stub : new int[] {Linked.EXIT, Linked.RESUME, Linked.FINISH}) {
            code.begin(stub);
        }
        return code.store();
    }
}
