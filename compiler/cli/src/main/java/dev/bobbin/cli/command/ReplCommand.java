package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.io.Input;
import dev.bobbin.cli.kind.FileKind;
import dev.bobbin.cli.kind.FileKinds;
import dev.bobbin.cli.repl.Repl;
import dev.bobbin.cli.repl.Session;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Evaluates entries at a prompt, or from a pipe.", sortOptions = false, abbreviateSynopsis = true)
final class ReplCommand extends Subcommand {
    @Mixin
    private RunOptions running = new RunOptions();

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Override
    int execute(Environment environment) {
        FileKind kind = source.configured(FileKinds.named(source.language));
        Session session =
                kind.openSession(source.compileOptions(), running.toRun(List.of(), source.charset(), environment));
        try {
            return Repl.run(session, kind.extension(), source.charset(), environment);
        } catch (IOException unreadable) {
            throw Failure.cannot("read", Input.STDIN, unreadable);
        }
    }
}
