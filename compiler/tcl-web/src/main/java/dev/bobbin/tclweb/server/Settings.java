package dev.bobbin.tclweb.server;

import dev.bobbin.tclweb.TabOptions;
import java.time.Duration;
import java.util.function.Consumer;

/** What {@link AppServer.Builder} has said of the tabs. */
record Settings(
        String title,
        TabOptions tabOptions,
        int maxTabs,
        int eventsPerSecond,
        Duration idleTime,
        Duration resumeTime,
        Consumer<String> failures) {}
