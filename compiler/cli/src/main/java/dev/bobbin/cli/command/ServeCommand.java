package dev.bobbin.cli.command;

import dev.bobbin.backend.Source;
import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.ExitCode;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.FileWatch;
import dev.bobbin.cli.io.Input;
import dev.bobbin.cli.kind.FileKind;
import dev.bobbin.cli.kind.FileKinds;
import dev.bobbin.cli.kind.Run;
import dev.bobbin.cli.kind.TclWebKind;
import dev.bobbin.tclweb.App;
import dev.bobbin.tclweb.TabOptions;
import dev.bobbin.tclweb.server.AppServer;
import dev.bobbin.vm.BobbinException;
import java.io.IOException;
import java.net.BindException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Serves a TCL-Web app to browsers, and prints its URL.",
        sortOptions = false,
        customSynopsis = "bobbin serve [OPTIONS] APP",
        footer = "%nHere the limits hold for each event, and their defaults are lower: --fuel 1e8, --timeout 2s,"
                + " --max-depth 1000, and --max-memory 16m for each tab.")
final class ServeCommand extends Subcommand {
    private static final int USUAL_PORT = 8080;

    @Parameters(paramLabel = "APP", description = "A .tclweb file or its .tbcx, or - for standard input.")
    private String file = "";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any. Default: 8080, or any if that is taken.")
    private @Nullable Integer port;

    @Option(names = "--host", paramLabel = "H", description = "The address to listen on. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(names = "--watch", description = "Reloads every page when APP is saved, or shows its error there.")
    private boolean watches;

    @Option(
            names = "--allow-host",
            paramLabel = "H",
            description = "A host or host:port for http.get, besides those in the source. Repeatable.")
    private List<String> allowedHosts = new ArrayList<>();

    @Option(
            names = "--server-name",
            paramLabel = "NAME",
            description = "Another name by which browsers reach this server. Repeatable.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--max-tabs", paramLabel = "N", description = "The most tabs at once. Default: 1000.")
    private @Nullable Integer maxTabs;

    @Option(names = "--idle", paramLabel = "TIME", description = "How long a tab lasts with no event. Default: 8h.")
    private @Nullable String idleTime;

    @Option(names = "--lang", paramLabel = "KIND", description = "tclweb or tbcx. Default: the extension.")
    private @Nullable String language;

    @Mixin
    private RunOptions running = new RunOptions();

    @Mixin
    private TextOptions text = new TextOptions();

    private String lastFailure = "";

    /** Serves until the process is stopped, or this thread is interrupted. */
    @Override
    void configure(CommandLine parser) {
        RunOptions.removeWatching(parser);
    }

    @Override
    int execute(Environment environment) {
        Input input = Input.named(file, text.charset(), environment);
        if (input instanceof Input.Folder folder) {
            throw folder.refusal();
        }
        FileWatch watch = watches && input instanceof Input.File watched ? new FileWatch(watched.path()) : null;
        if (watches && watch == null) {
            throw Failure.usage("--watch needs a file, and not standard input");
        }
        App app;
        String error = null;
        try {
            app = load(input);
        } catch (BobbinException faulty) {
            if (!watches) {
                throw faulty;
            }
            error = faulty.report();
            app = App.compile(Source.of(input.name(), ""));
        }
        try (AppServer server = listen(describe(app, input, environment))) {
            if (error != null) {
                show(error, server, environment);
            }
            announce(server, environment);
            while (watch != null) {
                watch.awaitChange();
                reload(input, server, environment);
            }
            Thread.currentThread().join();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.SUCCESS;
    }

    private App load(Input input) {
        String named = language == null && input instanceof Input.Piped ? TclWebKind.NAME : language;
        FileKind kind = FileKinds.of(named, input);
        try {
            return TclWebKind.appIn(kind, input, text.compileOptions());
        } catch (IOException unreadable) {
            throw Failure.cannot("read", input.name(), unreadable);
        }
    }

    private void reload(Input input, AppServer server, Environment environment) {
        try {
            server.replace(load(input));
            report("bobbin: reloaded " + input.name() + "\n", environment);
        } catch (BobbinException faulty) {
            show(faulty.report(), server, environment);
        } catch (Failure unreadable) {
            show(unreadable.getMessage() + "\n", server, environment);
        }
    }

    private AppServer.Builder describe(App app, Input input, Environment environment) {
        Run run = running.toRun(TabOptions.defaults().limits(), List.of(), text.charset(), environment);
        if (run.sandbox() && !allowedHosts.isEmpty()) {
            throw Failure.usage("--sandbox withholds the network, so it cannot go with --allow-host");
        }
        try {
            AppServer.Builder server = AppServer.of(app)
                    .host(host)
                    .port(port == null ? USUAL_PORT : port)
                    .serverNames(names)
                    .tabOptions(TabOptions.defaults()
                            .withLimits(run.limits())
                            .withVariables(run.bindings().named())
                            .withAllowedHosts(allowedHosts)
                            .withNetwork(!run.sandbox()))
                    .onFailure(failure -> reportOnce(failure, environment));
            if (input instanceof Input.File source) {
                server.title(String.valueOf(source.path().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
            }
            if (maxTabs != null) {
                server.maxTabs(maxTabs);
            }
            if (idleTime != null) {
                server.idleTime(Duration.ofNanos(Quantity.NANOSECONDS.parse("--idle", idleTime)));
            }
            return server;
        } catch (IllegalArgumentException senseless) {
            throw Failure.usage(String.valueOf(senseless.getMessage()));
        }
    }

    private AppServer listen(AppServer.Builder server) {
        try {
            try {
                return server.start();
            } catch (BindException taken) {
                if (port != null) {
                    throw taken;
                }
                return server.port(0).start();
            }
        } catch (UnknownHostException unknown) {
            throw Failure.cannot("listen on", host, "no such host");
        } catch (IOException refused) {
            throw Failure.cannot("listen on", host + (port == null ? "" : " port " + port), refused);
        }
    }

    private synchronized void announce(AppServer server, Environment environment) {
        environment.out().append(server.uri() + "\n");
        environment.report(environment.isTerminal() ? "Open that in a browser. Ctrl-C stops the server.\n" : "");
    }

    private void show(String error, AppServer server, Environment environment) {
        server.showError(error);
        report(error, environment);
    }

    /** A handler of the pointer may fail many times a second. */
    private synchronized void reportOnce(String failure, Environment environment) {
        if (!failure.equals(lastFailure)) {
            report(failure, environment);
        }
    }

    /** A message may quote what a visitor typed, which must not steer the terminal. */
    private synchronized void report(String message, Environment environment) {
        lastFailure = message;
        environment.report(message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?"));
    }
}
