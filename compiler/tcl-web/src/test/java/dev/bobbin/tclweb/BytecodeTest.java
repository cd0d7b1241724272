package dev.bobbin.tclweb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Disassembler;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The instruction sequences that the language's design fixes, as {@code dump} shows them. */
class BytecodeTest {
    /** Each function on a line, without its name, its positions and the value that it ends with. */
    private static String listingOf(String source) throws IOException {
        StringBuilder listing = new StringBuilder();
        Disassembler.write(Forms.compile(source).toProgram().module(), listing);
        return Stream.of(listing.toString().split("\\.function .*\n", -1))
                .skip(1)
                .map(function -> function.lines()
                        .filter(line -> line.startsWith("  ") && !line.contains("push_null"))
                        .map(line -> line.substring(0, line.lastIndexOf(';')).strip())
                        .collect(Collectors.joining("; ")))
                .collect(Collectors.joining(" / "));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            set draft ""                   | PUSH_CONST ""; PUSH_CONST "draft"; SET_STATE
            set todos [list "Buy milk"]    | PUSH_CONST ["Buy milk"]; PUSH_CONST "todos"; SET_STATE
            lappend todos {$draft}         | PUSH_VAR "draft"; PUSH_CONST "todos"; LAPPEND
            get draft                      | PUSH_VAR "draft"; POP
            b add "Add" \
                | PUSH_CONST {"label": "Add"}; PUSH_CONST "BUTTON"; PUSH_CONST "add"; CREATE_WIDGET
            l title "Hi" \
                | PUSH_CONST {"initialText": "Hi"}; PUSH_CONST "LABEL"; PUSH_CONST "title"; CREATE_WIDGET
            conf title -text "Bye" -bg "red" \
                | PUSH_CONST "Bye"; PUSH_CONST "-text"; PUSH_CONST "red"; PUSH_CONST "-bg"; BUILD_OBJ 2; \
            PUSH_CONST "title"; UPDATE_WIDGET
            pack title -side top -fill x \
                | PUSH_CONST "top"; PUSH_CONST "-side"; PUSH_CONST "x"; PUSH_CONST "-fill"; BUILD_OBJ 2; \
            PUSH_CONST "title"; PACK_WIDGET
            bind add~ .click~  alert "Hi"~ .mouseover~  alert "Ho" \
                | DEF_BLOCK chunk "" "bind add .click"; PUSH_CONST ".click"; \
            DEF_BLOCK chunk "" "bind add .mouseover"; PUSH_CONST ".mouseover"; PUSH_CONST "add"; BIND_WIDGET 2 / \
            PUSH_CONST "Hi"; ALERT / PUSH_CONST "Ho"; ALERT
            watch todos~ conf shown -items {$todos} \
                | DEF_BLOCK chunk "" "watch todos"; PUSH_CONST "todos"; WATCH_STATE / \
            PUSH_VAR "todos"; PUSH_CONST "-items"; BUILD_OBJ 1; PUSH_CONST "shown"; UPDATE_WIDGET
            proc hail who~ alert $who~hail you \
                | DEF_BLOCK chunk "" "proc hail"; PUSH_CONST "who"; PUSH_CONST "hail"; DEF_PROC 1; \
            PUSH_CONST "you"; PUSH_CONST "hail"; CALL_PROC 1; POP / load who; ALERT; PUSH_CONST ""
            http.get "http://127.0.0.1/"~ .callback~  set body {$http_response} \
                | DEF_BLOCK chunk "" "http.get .callback"; PUSH_CONST ".callback"; PUSH_CONST "http://127.0.0.1/"; \
            HTTP_GET 1 / PUSH_VAR "http_response"; PUSH_CONST "body"; SET_STATE
            set todos [list "x"]~set draft ""~b add "Add"~bind add~ .click~  lappend todos {$draft}~  set draft "" \
                | PUSH_CONST ["x"]; PUSH_CONST "todos"; SET_STATE; PUSH_CONST ""; PUSH_CONST "draft"; SET_STATE; \
            PUSH_CONST {"label": "Add"}; PUSH_CONST "BUTTON"; PUSH_CONST "add"; CREATE_WIDGET; \
            DEF_BLOCK chunk "" "bind add .click"; PUSH_CONST ".click"; PUSH_CONST "add"; BIND_WIDGET 1 / \
            PUSH_VAR "draft"; PUSH_CONST "todos"; LAPPEND; PUSH_CONST ""; PUSH_CONST "draft"; SET_STATE
            """)
    void compilesTo(String source, String expected) throws IOException {
        assertEquals(expected, listingOf(source.replace('~', '\n')));
    }

    @Test
    void thePoolHoldsEachConstantOnceAndEachBlockAsAChunk() {
        BytecodeModule module = Forms.compile("set a x\nset a x\nset x a\nwatch a\n alert x")
                .toProgram()
                .module();
        assertEquals(
                List.of(new Constant.Text("x"), new Constant.Text("a"), new Constant.Chunk("", 1)),
                module.main().constants());
    }

    @Test
    void aListingAssemblesToTheSameApp() throws IOException {
        StringBuilder listing = new StringBuilder();
        Disassembler.write(
                Forms.compile("proc f a {b 2}\n watch v\n  alert [expr {$a + $b + $v}]\nf 1\nf 5\nset v 10")
                        .toProgram()
                        .module(),
                listing);
        assertEquals(List.of("alert 13", "alert 17"), messagesOf(assemble(listing.toString())));
    }

    @Test
    void aStrippedFileRunsAndNamesNoLine() {
        App app = App.of(
                TbcxFile.stripped(Forms.compile("alert a\nerror b").toProgram()).link(Hosts.none()));
        assertEquals(List.of("alert a", "line 0: b"), messagesOf(app));
    }

    @Test
    void aFileOfAnotherLanguageIsRefused() {
        assertThrows(VerifyException.class, () -> assemble("push 1"));
    }

    @Test
    void anAppCannotRunOutsideATab() {
        Program program = Forms.compile("alert a").toProgram();
        RunException error =
                assertThrows(RunException.class, () -> new Vm().load(program).run());
        assertEquals("this code is a TCL-Web app; serve it", error.reason());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "invoke [\"command\", \"exec\", \"exec\"] 0",
                "enter",
                "push_int 1; operate 99 1",
                "push_int 1; operate 0 1",
                "PUSH_CONST 1.5",
                "PUSH_VAR 1",
                "DEF_BLOCK \"x\"",
                "push_int 1; PUSH_CONST \"v\"; WATCH_STATE; push_null",
                "push_int 1; push_int 1; CAPTURE 1",
                "PUSH_CONST \"v\"; UPDATE_STATE 0 0; push_null",
                "PUSH_CONST \"v\"; UPDATE_STATE 99 0; push_null",
                "CALL_BUILTIN \"exec\" 0",
                "PUSH_CONST {}; PUSH_CONST \"SCRIPT\"; PUSH_CONST \"w\"; CREATE_WIDGET; push_null"
            })
    void codeThatNoCompilerWroteFailsCleanly(String code) {
        List<String> messages = messagesOf(assemble(".language tclweb\n.dialect tclweb\n" + code.replace("; ", "\n")));
        assertEquals(1, messages.size());
        assertTrue(messages.get(0).contains("TCL-Web has no use for this"), messages.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"push_null", "push_true", "push_const \"x\"", "DEF_BLOCK chunk \"\" main"})
    void whatIsNoTclValueReadsAsEmpty(String push) {
        String code = "%s; llength; %<s; %<s; lindex; %<s; numeric; %<s; list 1; %<s; join 5; ALERT; push_null";
        App app = assemble(".language tclweb\n.dialect tclweb\n.function main\n"
                + code.formatted(push).replace("; ", "\n"));
        assertEquals(List.of("alert 0{}"), messagesOf(app));
    }

    private static App assemble(String text) {
        return App.of(Assembler.compile(Source.of("app.basm", text)));
    }

    private static List<String> messagesOf(App app) {
        try (Tab tab = app.open()) {
            return new Screen().apply(tab.changes()).messages;
        }
    }
}
