package dev.bobbin.template;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.template.client.CaseRenderer;
import dev.bobbin.template.oracle.Case;
import dev.bobbin.template.oracle.ChangedImports;
import dev.bobbin.template.oracle.Library;
import dev.bobbin.template.oracle.Library.Route;
import dev.bobbin.template.oracle.Outcome;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.code.Encoding;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;

/** Renders a case with ST4, and with Bobbin by every route. */
final class Comparison {
    static final Library ST4 = new CaseRenderer();
    static final Library BOBBIN = ChangedImports.instance(CaseRenderer.class, Library.class);

    private static final Route WIDE = new Route() {
        @Override
        public void beforeLoading(Object group) {
            ((STGroup) group).setCompileOptions(CompileOptions.defaults().withEncoding(Encoding.WIDE));
        }
    };

    private static final Route SAVED = new Route() {
        @Override
        public Object afterLoading(Object group) throws IOException {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            ((STGroup) group).toProgram().save(file);
            return new STGroupCompiled(Program.load(new ByteArrayInputStream(file.toByteArray()), Hosts.none()));
        }
    };

    private final Case what;
    private final Path folder;
    private final Supplier<Map<String, Object>> data;

    Comparison(Case what, Path scratch, Supplier<Map<String, Object>> data) throws IOException {
        this.what = what;
        this.folder = what.kind() == 't' ? scratch : Files.createTempDirectory(scratch, null);
        this.data = data;
        if (what.kind() != 't') {
            what.writeTo(folder);
        }
    }

    Outcome render(Library library) {
        return render(library, Route.NAMED);
    }

    private Outcome render(Library library, Route route) {
        return library.render(what, folder, data.get(), route);
    }

    /** Fails unless Bobbin agrees with {@code expected}, which ST4 gave. */
    void check(Outcome expected) {
        expected.check(render(BOBBIN), what.title());
        checkOtherForms(expected);
        if (!what.has("named")) {
            render(ST4, Route.UNNAMED).check(render(BOBBIN, Route.UNNAMED), what.title() + " (by render)");
        }
    }

    void checkOtherForms(Outcome expected) {
        expected.check(render(BOBBIN, WIDE), what.title() + " (wide)");
        if (expected.output() != null && !expected.hasSyntaxError()) {
            expected.checkRun(render(BOBBIN, SAVED), what.title() + " (saved)");
        }
    }
}
