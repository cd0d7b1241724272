package dev.bobbin.tcl.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.commands.Builtins;
import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.commands.packages.Installation;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.TclDialect;
import dev.bobbin.tcl.runtime.Unit;
import dev.bobbin.tcl.saved.SavedScript;
import dev.bobbin.tcl.saved.ScriptSaver;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Encoding;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs scripts on Bobbin, and words their outcomes as {@code record.tcl} does. */
public final class Bobbin implements AutoCloseable {
    private static final List<String> CODES = List.of("ok", "error", "return", "break", "continue");
    private static final Pattern UNCLEAR = Pattern.compile(
            "[\\x00-\\x1f\\x7f-\\xa0\\x{2000}-\\x{206f}\\x{d800}-\\x{f8ff}\\x{feff}\\x{fff0}-\\x{ffff}]| \\z");

    /** Saving only reads these, so one of each version serves every case. */
    private static final List<Interp> MODELS =
            List.of(Builtins.newInterp(Limits.defaults(), false), Builtins.newInterp(Limits.defaults(), true));

    private final Interp in;
    private final StringBuilder output = new StringBuilder();

    Bobbin(boolean isTcl9, @Nullable Encoding encoding) {
        in = Builtins.newInterp(Limits.defaults().withTimeout(Duration.ofSeconds(30)), isTcl9);
        in.scripts.encoding = encoding;
        ChannelCommands.channels(in).connect("stdout", null, output);
    }

    /** Checks that some one-line scripts, which share an interpreter, have the outcomes that they have on tclsh. */
    public static void assertAgreesWithTclsh(List<String> scripts) throws IOException, InterruptedException {
        List<String> expected = Tclsh.outcomes(scripts);
        List<String> differences = new ArrayList<>();
        try (Bobbin bobbin = new Bobbin(false, null)) {
            for (int i = 0; i < scripts.size(); i++) {
                String actual = bobbin.outcome(scripts.get(i), false, false);
                if (!actual.equals(expected.get(i))) {
                    differences.add(scripts.get(i) + "\n  tclsh:  " + expected.get(i) + "\n  Bobbin: " + actual);
                }
            }
        }
        assertNoDifferences(differences);
    }

    static void assertNoDifferences(List<String> differences) {
        String first = String.join("\n", differences.subList(0, Math.min(differences.size(), 40)));
        assertEquals(0, differences.size(), first + "\n");
    }

    /** Lets scripts use files, starting in a folder. */
    void grantFiles(Path folder) {
        in.host().hasFiles = true;
        in.host().folder = folder;
        Installation.find(in);
    }

    String outcome(String script, boolean isBody, boolean showsErrorCode) {
        Value text = Value.of(script);
        return outcome(() -> in.eval(isBody ? applied(text) : text), showsErrorCode);
    }

    /** The same, by way of the bytes of a saved file. */
    String outcomeWhenSaved(String script, boolean isBody, boolean showsErrorCode) {
        Source source =
                Source.verbatim(Unit.NO_FILE, isBody ? applied(Value.of(script)).text() : script);
        Command saveAndLoad = (same, none) -> {
            ScriptSaver saver = new ScriptSaver(source, MODELS.get(in.isTcl9() ? 1 : 0), in.scripts.encoding);
            byte[] file =
                    TbcxFile.of(Program.link(saver.module(), Hosts.none())).toBytes();
            BytecodeModule module = TbcxFile.read("case.tbcx", file).module(TclDialect.PLAIN);
            return in.runLater(in.scripts.of(new SavedScript(module, in.isTcl9())));
        };
        return outcome(() -> in.run(saveAndLoad), showsErrorCode);
    }

    private static Value applied(Value body) {
        return TclList.of(Value.of("apply"), TclList.of(Text.EMPTY, body));
    }

    private String outcome(Supplier<Value> action, boolean showsErrorCode) {
        output.setLength(0);
        String outcome;
        try {
            outcome = describe(Completion.OK, action.get());
        } catch (Completion completion) {
            outcome = describe(completion.completionCode(), completion.result);
            outcome += showsErrorCode && completion.isError()
                    ? " | errorCode " + escape(completion.errorCode().text())
                    : "";
        }
        return output.isEmpty() ? outcome : outcome + " | stdout " + escape(output.toString());
    }

    private static String describe(int code, Value result) {
        String name = code >= 0 && code < CODES.size() ? CODES.get(code) : Integer.toString(code);
        return result.isEmpty() ? name : name + " " + escape(result.text());
    }

    private static String escape(String text) {
        String plain = text.replace("\\", "\\\\").replace("\n", "\\n").replace(" | ", " \\u007c ");
        return UNCLEAR.matcher(plain)
                .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
    }

    @Override
    public void close() {
        in.close();
    }
}
