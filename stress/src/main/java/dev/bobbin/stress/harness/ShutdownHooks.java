package dev.bobbin.stress.harness;

import java.util.concurrent.locks.LockSupport;

/** Takes back a hook that was there to clean up after Ctrl-C. */
final class ShutdownHooks {
    private ShutdownHooks() {}

    /** If the JVM is already on its way out, this never returns, so that no more work is begun or reported. */
    static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            while (true) {
                LockSupport.park();
            }
        }
    }
}
