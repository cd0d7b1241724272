package dev.bobbin.tcl.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.tcl.commands.Builtins;
import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.commands.packages.Installation;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.code.Encoding;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs scripts on Bobbin, and words their outcomes as {@code record.tcl} does. */
public final class Bobbin implements AutoCloseable {
    private static final List<String> CODES = List.of("ok", "error", "return", "break", "continue");
    private static final Pattern UNCLEAR = Pattern.compile(
            "[\\x00-\\x1f\\x7f-\\xa0\\x{2000}-\\x{206f}\\x{d800}-\\x{f8ff}\\x{feff}\\x{fff0}-\\x{ffff}]| \\z");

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
        output.setLength(0);
        String outcome;
        try {
            Value text = Value.of(script);
            outcome = describe(
                    Completion.OK, isBody ? in.call(Value.of("apply"), TclList.of(Text.EMPTY, text)) : in.eval(text));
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
