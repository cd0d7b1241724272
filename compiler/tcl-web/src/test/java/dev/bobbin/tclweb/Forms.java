package dev.bobbin.tclweb;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Encoding;
import java.util.List;

/** The ways in which one source becomes an app. */
final class Forms {
    private Forms() {}

    static App compile(String text) {
        return App.compile(Source.of("app.tclweb", text));
    }

    /** Compact and wide, each also saved and loaded. */
    static List<App> of(String text) {
        App compact = compile(text);
        App wide = App.compile(
                Source.of("app.tclweb", text), CompileOptions.defaults().withEncoding(Encoding.WIDE));
        return List.of(compact, wide, reloaded(compact), reloaded(wide));
    }

    private static App reloaded(App app) {
        return App.of(TbcxFile.read("app.tbcx", TbcxFile.of(app.toProgram()).toBytes())
                .link(Hosts.none()));
    }
}
