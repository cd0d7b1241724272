package dev.bobbin.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.template.misc.ErrorBuffer;
import dev.bobbin.template.oracle.Samples;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.RunException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Strict mode, HTML escaping and readable classes. */
class OptInsTest {
    private static final Samples.User USER = new Samples.User("Ann", 3, null);

    /** The caret's place is marked in the source with {@code ‸}. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            t(x) ::= "a<‸y>b<z>"                       => Run     => attribute y isn't defined
            t(x, title) ::= <<⏎⏎  <‸titel>⏎>>          => Run     => did you mean 'title'
            t(x) ::= "\\"\\" <‸x.nmae>"                => Run     => did you mean 'name'
            t(x) ::= <<é😀\\> <x‸.nope.name> >>        => Run     => no such property
            t(x) ::= "<‸x.broken>"                     => Run     => broken
            t(x) ::= "<u()>"⏎u() ::= <%⏎  <‸v()>%>     => Run     => no such template: /v
            t(x) ::= "<‸t2(x, x)>"⏎t2(a) ::= ""        => Run     => passed 2 arg(s)
            t(x, d={<x:{e|<‸nope>}>}) ::= "<d>"        => Run     => nope
            d ::= ["k":<<⏎<‸nope> >>]⏎t(x) ::= "<d.k>" => Run     => nope
            t(x) ::= "<‸strlen(x)>"                    => Run     => expects a string
            t(x) ::= <<⏎a⏎ <x ‸y>⏎>>                   => Compile => 'y'
            t(x) ::= "<x‸#>"                           => Compile => invalid character '#'
            t(x) ::= "<x;‸seperator=x>"                => Compile => no such option: seperator
            t(x) ::= ""⏎‸t() ::= ""                    => Compile => redefinition of template t
            t(x) ::= ""⏎u(a ‸b) ::= ""                 => Compile => missing ')'
            t(x) ::= ‸<<never                          => Compile => unterminated
            t(x) ::= "<x>"⏎u(d={<@r()>}, e={‸<@r()>}) ::= "" => Compile => redefinition of region
            import ‸"missing.stg"⏎t(x) ::= ""          => Compile => missing.stg
            """)
    void strictModeThrowsTheFirstErrorAtItsTruePlace(String marked, String phase, String reason, @TempDir Path folder)
            throws IOException {
        String text = marked.replace('⏎', '\n');
        Path file = Files.writeString(folder.resolve("g.stg"), text.replace("‸", ""));
        STGroup group = new STGroupFile(file.toString());
        group.setListener(new ErrorBuffer());
        group.setStrict(true);
        String before = text.substring(0, text.indexOf('‸'));
        String start = before.substring(before.lastIndexOf('\n') + 1);
        int line = before.split("\n", -1).length;
        int column = start.codePointCount(0, start.length()) + 1;
        for (int attempt = 0; attempt < 2; attempt++) {
            BobbinException error = assertThrows(BobbinException.class, () -> Groups.render(group, USER));
            assertEquals(phase + "Exception", error.getClass().getSimpleName());
            assertTrue(error.reason().contains(reason), error.reason());
            List<String> report = error.report().lines().toList();
            assertTrue(report.get(0).startsWith(file + ":" + line + ":" + column + ": "), error.report());
            assertTrue(
                    report.get(1).contains(start.strip())
                            && report.get(2).strip().equals("^"),
                    error.report());
        }
        assertEquals(List.of(), Groups.errors(group));
    }

    @Test
    void aRegionThatAnInnerTemplateDeclaresAgainHasAPlace() {
        STGroup group = new STGroup();
        group.setStrict(true);
        BobbinException error =
                assertThrows(BobbinException.class, () -> group.defineTemplate("t", "<@r><@h()><@end><@h()>"));
        assertEquals("redefinition of region /t.h", error.reason());
        assertEquals(1, error.position().line());
    }

    @Test
    void strictModeHoldsInImportsAndNamesTheirFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("lib.stg"), "\nt(x) ::= \"<y>\"");
        STGroup group = new STGroupFile(
                Files.writeString(folder.resolve("g.stg"), "import \"lib.stg\"").toString());
        group.setStrict(true);
        RunException error = assertThrows(RunException.class, () -> Groups.render(group, 1));
        assertEquals(folder.resolve("lib.stg") + ":2:12", error.position().toString());
    }

    @Test
    void strictModeAllowsWhatIsMerelyUnset() {
        STGroup group = Groups.withBody("<if(x.boss)>a<endif><x.boss;null=\"-\"><d.nope>", "d ::= [\"k\":\"v\"]");
        group.setStrict(true);
        assertEquals("-", Groups.render(group, USER));
    }

    /** In the right column, {@code X} is the value escaped once. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            \\<a b="<x>">&amp;               => <a b="X">&amp;
            <b(x)>                           => <b>X</b>
            <(x)> <(b(x))> <(({<(b(x))>}))>  => X <b>X</b> <b>X</b>
            <b(b(x))><b((b(x)))>             => <b><b>X</b></b><b><b>X</b></b>
            <[x,x]:b();separator="<br>">     => <b>X</b><br><b>X</b>
            <[x,x];separator={\\<hr>}>       => X<hr>X
            <[x,x];separator=x>              => XXX
            <[x,,];null="<i>">               => X<i><i>
            <first([,]);null=x>              => X
            <first([,]);null={\\<<x>}>       => <X
            <x;format="xml-encode">          => X
            <x;format="html-encode">         => X
            <({<x>});format="xml-encode">    => X
            <x;format="%s'">                 => X&#39;
            <"<i>"><b("<i>")>                => <i><b>&lt;i&gt;</b>
            <trim(({ <x> }))>                => X
            <strlen(({<x>}))>=<strlen(x)>    => 9=9
            <d.(x)><d.({<x>})>               => XX
            <d.k><d.t>                       => &lt;<X
            <e()>                            => &lt;<X
            """)
    void escapesValuesOnceAndLeavesTheTemplatesText(String body, String expected) {
        STGroup group = Groups.withBody(
                body,
                "b(v) ::= \"\\<b><v>\\</b>\"",
                "e(s=\"<\", t={\\<<x>}) ::= \"<s><t>\"",
                "d ::= [\"k\":\"<\", \"t\":{\\<<x>}, default:key]");
        group.setEscapeHtml(true);
        group.registerRenderer(String.class, new StringRenderer());
        assertEquals(expected.replace("X", "&lt;&quot;&#39;&amp;lt;é&gt;"), Groups.render(group, "<\"'&lt;é>"));
        assertEquals(List.of(), Groups.errors(group));
    }

    @Test
    void escapesAnyObjectAndTheValuesOfImports() {
        STGroup group = Groups.withBody("<u(x)>");
        group.importTemplates(Groups.of("u(v) ::= \"\\<<v>\""));
        group.setEscapeHtml(true);
        assertEquals(
                "<&lt;&amp;&quot;1", Groups.render(group, List.of('<', new StringBuilder("&"), Map.of("\"", 0), 1)));
        group.setEscapeHtml(false);
        assertEquals("<<", Groups.render(group, "<"));
    }

    @Test
    void oneFormatEscapesQuotesWithoutTheOptIn() {
        assertEquals("&lt;&quot;&#39;", new StringRenderer().toString("<\"'", "html-encode", Locale.ROOT));
    }

    @Test
    void onlyListedClassesAreRead() {
        STGroup group = Groups.withBody("<x.u.name>,<x.u.(\"age\")>,<x.u.class.simpleName>,<x.d.year>,<u()>");
        group.importTemplates(Groups.of("u() ::= \"<x.d.year><x.d.(\\\"year\\\")>\""));
        Map<String, Object> data = Map.of("u", USER, "d", LocalDate.of(2020, 1, 1));
        assertEquals("Ann,3,User,2020,20202020", Groups.render(group, data));
        group.setReadableClasses(List.of(Samples.Base.class));
        assertEquals("Ann,3,,,", Groups.render(group, data));
        group.setStrict(true);
        RunException refusal = assertThrows(RunException.class, () -> Groups.render(group, data));
        assertTrue(refusal.reason().contains("java.lang.Class.simpleName"), refusal.reason());
        group.setReadableClasses(null);
        assertEquals("Ann,3,User,2020,20202020", Groups.render(group, data));
    }
}
