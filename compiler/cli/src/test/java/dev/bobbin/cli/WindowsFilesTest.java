package dev.bobbin.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.Source;
import dev.bobbin.tclweb.App;
import dev.bobbin.tclweb.Tab;
import dev.bobbin.tclweb.page.Event;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Files of every kind, as editors on Windows save them, give what clean ones do. */
class WindowsFilesTest {
    /** In UTF-16, Ě and Ċ have the bytes of Control-Z and of a line feed. */
    private static final Map<String, String> FILES = Map.ofEntries(
            Map.entry("sum.walc", "# ĚĊ\nnet = 80\nnet * (1 +\n  0.25)\n"),
            Map.entry("bad.walc", "x = 0 # Ě\n\n  1 / x\n"),
            Map.entry("tree.json", """
                    {"Divide": {
                      "left": {"Number": {"value": 6}},
                      "right": {"Number": {"value": 4}}}}
                    """),
            Map.entry("data.json", "{\n  \"who\": \"ĚĊ\",\n  \"xs\": [1, 2]\n}\n"),
            Map.entry("text.basm", "; Ě\n  jump end\nend:\n  push_const \"ĚĊ\"\n"),
            Map.entry("raw.st", "To <who>:\n<if(xs)>\n  <xs; separator=\"\\n\">\n<endif>\n"),
            Map.entry("pages/one.st", "one(who, xs) ::= <<\n<who>\n<xs>\n>>\n"),
            Map.entry("main.stg", "import \"rows.stg\"\nmain(who, xs) ::= <<\n<who>:\n  <xs:row()>\n>>\n// Ě\n"),
            Map.entry("rows.stg", "row(x) ::= <%\n  Ě\n  <x>\n%>\n"),
            Map.entry("main.froth", "\"lib/square.froth\" import ; Ě\n\"ĚĊ\" println!\n7 square! println!\n"),
            Map.entry("lib/square.froth", "{ /x\n  x x * } /square\n; Ě\n"),
            Map.entry("main.tcl", "source lib/square.tcl\nputs \"ĚĊ [square \\\n 7]\"\nputs [string length {a\nb}]\n"),
            Map.entry("bad.tcl", "# Ě\nset x 0\n  expr {1 / $x}\n"),
            Map.entry("lib/square.tcl", "proc square {x} {\n  expr {$x * $x}\n}\n"),
            Map.entry(
                    "lib/hi/pkgIndex.tcl",
                    "# Ě\npackage ifneeded hi 1.0 \\\n  [list source [file join $dir hi.tcl]]\n"),
            Map.entry("lib/hi/hi.tcl", "package provide hi 1.0\nproc hi {} {return Ě}\n"),
            Map.entry("lib/tclIndex", """
                    # Tcl autoload index file, version 2.0
                    set auto_index(square) [list source [file join $dir square.tcl]]
                    """),
            Map.entry("lib/ho-1.0.tm", "proc ho {} {\n  return Ċ\n}\n"),
            Map.entry("count.tclweb", "# Ě\nb more \"Ċ\"\nbind more\n  .click\n    set said \"Ě[incr n]\"\n"));

    private enum Saving {
        CLEAN("", "\n", "\n", UTF_8),
        BOM("\uFEFF", "\n", "\n", UTF_8),
        CRLF("", "\r\n", "\r\n", UTF_8),
        NO_FINAL_NEWLINE("", "\r\n", "", UTF_8),
        CONTROL_Z("", "\r\n", "\r\n\u001A", UTF_8),
        CONTROL_Z_ON_THE_LAST_LINE("", "\r\n", "\u001A", UTF_8),
        CONTROL_Z_TYPED("", "\r\n", "\r\n\u001A\r\n", UTF_8),
        LITTLE_ENDIAN("\uFEFF", "\r\n", "\r\n", UTF_16LE),
        BIG_ENDIAN("\uFEFF", "\r\n", "\r\n", UTF_16BE),
        LITTLE_ENDIAN_WITH_CONTROL_Z("\uFEFF", "\r\n", "\r\n\u001A", UTF_16LE),
        BIG_ENDIAN_WITH_NO_FINAL_NEWLINE("\uFEFF", "\r\n", "", UTF_16BE);

        private final String start;
        private final String lineEnd;
        private final String end;
        private final Charset charset;

        Saving(String start, String lineEnd, String end, Charset charset) {
            this.start = start;
            this.lineEnd = lineEnd;
            this.end = end;
            this.charset = charset;
        }

        byte[] bytesOf(String file) {
            return (start + FILES.get(file).stripTrailing().replace("\n", lineEnd) + end).getBytes(charset);
        }

        /** Its own folder of all the files. */
        Path folder() throws IOException {
            Path folder = scratch.resolve(name());
            if (Files.notExists(folder)) {
                for (String file : FILES.keySet()) {
                    Files.createDirectories(folder.resolve(file).getParent());
                    Files.write(folder.resolve(file), bytesOf(file));
                }
            }
            return folder;
        }
    }

    @TempDir
    static Path scratch;

    @ParameterizedTest(name = "{0} < {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run sum.walc                                  |            | 100~
            run tree.json                                 |            | 1.5~
            run text.basm                                 |            | ĚĊ~
            run main.froth                                |            | ĚĊ~49~
            froth main.froth                              |            | ĚĊ~49~
            run main.tcl                                  |            | ĚĊ 49~3~
            render raw.st --data data.json                |            | To ĚĊ:~  1~  2~
            render pages one --data data.json             |            | ĚĊ~12
            render main.stg --data data.json              |            | ĚĊ:~  Ě1Ě2
            render main.stg --data -                      | data.json  | ĚĊ:~  Ě1Ě2
            render - --lang st --data data.json           | raw.st     | To ĚĊ:~  1~  2~
            run -                                         | sum.walc   | 100~
            run --lang json -                             | tree.json  | 1.5~
            run --lang basm -                             | text.basm  | ĚĊ~
            run --lang froth -                            | main.froth | ĚĊ~49~
            run --lang tcl -                              | main.tcl   | ĚĊ 49~3~
            repl                                          | sum.walc   | 80~100~
            repl --lang froth                             | main.froth | ĚĊ~49~
            repl --lang tcl                               | main.tcl   | ĚĊ 49~3~
            eval --lang tcl 'set auto_path lib; square 3' |            | 9~
            eval --lang tcl 'set auto_path lib; package require hi; hi'      | | Ě~
            eval --lang tcl 'tcl::tm::path add lib; package require ho; ho'  | | Ċ~
            """)
    void aCommandPrints(String commandLine, String piped, String expected) throws IOException {
        for (Saving saving : Saving.values()) {
            assertEquals(
                    Outcome.success(expected.replace('~', '\n')),
                    Outcome.of(commandLine, saving.folder(), piped == null ? new byte[0] : saving.bytesOf(piped)),
                    saving::name);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anErrorHasItsPlace(Saving saving) throws IOException {
        Outcome.of("run bad.walc", saving.folder())
                .assertFailed(1, "bad.walc:3:5: Cannot divide by zero.\n      1 / x\n        ^\n");
        Outcome.of("run bad.tcl", saving.folder())
                .assertFailed(1, "bad.tcl:3:3: divide by zero\n      expr {1 / $x}\n      ^\n");
    }

    @ParameterizedTest
    @EnumSource
    void anAppRuns(Saving saving) throws IOException {
        assertEquals(Outcome.success(""), Outcome.of("compile count.tclweb -o count.tbcx", saving.folder()));
        App read = App.compile(Source.read(saving.folder().resolve("count.tclweb")));
        for (App app : new App[] {read, App.load(saving.folder().resolve("count.tbcx"))}) {
            try (Tab tab = app.open()) {
                tab.send(Event.click("more"));
                assertEquals("Ě1", tab.get("said"));
            }
        }
    }
}
