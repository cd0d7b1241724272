package dev.bobbin.cli.kind;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.cli.repl.Session;
import dev.bobbin.walc.Tree;
import dev.bobbin.walc.Walc;
import dev.bobbin.walc.WalcSession;

/** A Walc formula. */
final class WalcTextKind extends WalcKind {
    @Override
    public String extension() {
        return "walc";
    }

    @Override
    Tree parse(Source source) {
        return Walc.parse(source);
    }

    @Override
    public Session openSession(CompileOptions options, Run run) {
        WalcSession session = new WalcSession(run.limits()).setCompileOptions(options);
        run.bindings().named().forEach((name, value) -> session.set(name, Bindings.number(name, value)));
        return new Session() {
            @Override
            public boolean isComplete(String text) {
                return Walc.isComplete(text);
            }

            @Override
            public void evaluate(Source entry) {
                ResultPrinter printer = run.newPrinter();
                session.eval(entry).ifPresent(printer::print);
            }
        };
    }
}
