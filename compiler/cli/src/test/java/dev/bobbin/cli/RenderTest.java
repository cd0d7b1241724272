package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Templates from the command line. In the tables, a tilde stands for a newline. */
class RenderTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        write("raw.st", "Hi <name>!\n");
        write("defined.st", "// A greeting.\nhello(name, end={!}) ::= <<\nHello <name><end>\n>>\n");
        write("code.st", "main() { <name>; }");
        write("page.html", "<b>$name$</b>");
        write("group.stg", "import \"base.stg\"\ngroup(name) ::= \"[<shout(name)>]\"\nother() ::= \"other\"");
        write("base.stg", "shout(x) ::= <%<x; format=\"upper\">%>");
        write("two.stg", "a() ::= \"<{x}>\"\nb() ::= \"b\"");
        write(
                "faults.stg",
                "typo(name) ::= <<\na <nmae> b\n>>\ncall() ::= \"a<tpyo(\\\"\\\")>b\"\nloop() ::= \"x<loop()>\"");
        write("broken.stg", "bad() ::= \"<if(x)>\"\ngood() ::= \"good\"");
        write("broken.st", "a\n<b c>");
        write("site/main.st", "<head(name)>/<parts/foot()>/<mail/sign()>");
        write("site/head.st", "head(title) ::= \"# <title>\"");
        write("site/parts/foot.st", "end");
        write("site/mail.stg", "sign() ::= \"bye\"");
        write("name.json", "{\"name\": \"A&B\"}");
        Files.write(folder.resolve("latin.st"), "é<name>".getBytes(StandardCharsets.ISO_8859_1));
        Files.createDirectory(folder.resolve("empty"));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private Outcome run(String commandLine, String stdin) {
        return Outcome.of(commandLine, folder, stdin.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            raw.st                              | --data name.json                | Hi A&B!~
            raw.st                              | --data name.json --escape-html  | Hi A&amp;B!~
            raw.st                              | --data name.json --set name=Cy  | Hi Cy!~
            defined.st                          | --data name.json                | Hello A&B!
            code.st                             | --set name=x                    | main() { x; }
            page.html --lang st --delimiters $$ | --set name=x                    | <b>x</b>
            latin.st --charset ISO-8859-1       | --set name=x                    | éx
            group.stg                           | --set name=x                    | [X]
            group.stg --operands wide           | other                           | other
            group.stg                           | shout --set x=y                 | Y
            base.stg                            | --set x=y                       | Y
            site                                | --set name=x                    | # x/end/bye
            site                                | parts/foot                      | end
            site/main.st                        | --set name=x                    | # x/end/bye
            """)
    void rendersTheSameFromSourceAndCompiled(String source, String arguments, String text) {
        Outcome expected = Outcome.success(text.replace("~", System.lineSeparator()));
        assertEquals(expected, run("render " + source + " " + arguments, ""));
        for (String strip : List.of("", " --strip")) {
            assertEquals(Outcome.success(""), run("compile " + source + " -o out.tbcx" + strip, ""));
            assertEquals(expected, run("render out.tbcx " + arguments, ""));
        }
        Outcome listing = run("dump " + source, "");
        assertEquals(Outcome.success(""), run("compile --lang basm - -o out.tbcx", listing.out()));
        assertEquals(expected, run("render out.tbcx " + arguments, ""));
    }

    @ParameterizedTest(name = "{0} of {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <x; separator=" ">           | [1.50, 1e3, -0, 123456789012345678901]  | 1.50 1e3 -0 123456789012345678901
            <x; format="%.1f">           | [3, 2.25, 1e1]                          | 3.02.310.0
            <x; format="%,d">            | 1234567.0                               | 1,234,567
            <length(x); format="%02d">   | [1, null]                               | 02
            <x; null="-">                | [true, null, false, "\\u00e9"]          | true-falseé
            <x:{k/<k>=<x.(k)>;}>         | {"z": 1, "a": [2, 3]}                   | z=1;a=23;
            <if(x.no)>y<else>n<endif>    | {}                                      | n
            <x; wrap="/">                | ["abc", "de", "f"]                      | abcde/f
            """)
    void takesEveryKindOfJsonValue(String template, String json, String text) throws IOException {
        write("t.st", template.replace("k/", "k|"));
        assertEquals(Outcome.success(text), run("render t.st --width 4 --data -", "{\"x\": " + json + "}"));
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            render faults.stg typo                 | `` | 1 | faults.stg:2:4: attribute nmae isn't defined
            render faults.stg call                 | `` | 1 | faults.stg:4:15: no such template: /tpyo
            render faults.stg tipo                 | `` | 1 | no such template: tipo; did you mean 'typo'?
            render site haed                       | `` | 1 | no such template: haed; did you mean 'head'?
            render broken.stg good                 | `` | 1 | broken.stg:1:
            render broken.st                       | `` | 1 | broken.st:2:
            render broken.st --lenient             | `` | 1 | it defines no template
            compile broken.stg -o out.tbcx         | `` | 1 | broken.stg:1:
            render latin.st                        | `` | 1 | --charset
            render defined.st --data -             | {"nmae": 1} | 1 | <stdin>:1:2: template /hello has no
            render raw.st --data -                 | {"name": 1,} | 1 | <stdin>:1:12: not valid JSON
            render raw.st --data -                 | {"name": [1 | 1 | <stdin>:1:12: the JSON ends
            render raw.st --data -                 | {"a": 1, "a": 2} | 1 | <stdin>:1:10: this object has had this key
            render raw.st --data -                 | [1] | 1 | <stdin>:1:1: the data must be a JSON object
            render raw.st --data -                 | {} {} | 1 | <stdin>:1:4: unexpected text
            render raw.st --data -                 | `` | 1 | <stdin>:1:1: the JSON data is empty
            render raw.st --data none.json         | `` | 1 | cannot read none.json
            render raw.st --data site              | `` | 1 | cannot read site: it is a folder
            render --lang st --sandbox --set s=x - | <s.bytes> | 1 | <stdin>:1:2: no such property
            dump empty                             | `` | 1 | a folder with no templates
            render two.stg                         | `` | 2 | two.stg to render: a, b
            render name.json                       | `` | 2 | holds no templates
            render - --data -                      | `` | 2 | not both
            render raw.st --delimiters ab          | `` | 2 | --delimiters takes two signs
            render raw.st --width 0                | `` | 2 | --width is at least 1
            run raw.st                             | `` | 2 | use 'bobbin render'
            run site                               | `` | 2 | use 'bobbin render'
            render faults.stg loop                 | `` | 3 | may nest 10000 deep; the cycle is /loop -> /loop
            render faults.stg loop --max-depth 9   | `` | 3 | may nest 9 deep
            render faults.stg loop --fuel 100      | `` | 3 | out of fuel
            render faults.stg loop --max-output 5  | `` | 3 | may write 5 characters
            render faults.stg loop --max-memory 4k | `` | 3 | may hold 4096 bytes
            render faults.stg loop --timeout 0s    | `` | 3 | deadline passed
            """)
    void refuses(String commandLine, String stdin, int exitCode, String message) {
        Outcome outcome = run(commandLine, stdin);
        outcome.assertFailed(exitCode, message);
        assertEquals("", outcome.out());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            faults.stg typo                 | a  b | attribute nmae isn't defined
            faults.stg call                 | ab   | no such template: /tpyo
            broken.stg good                 | good | broken.stg 1:
            two.stg b --data name.json      | b    | name.json:1:2: template /b has no attribute 'name'
            """)
    void warnsAndGoesOnIfLenient(String arguments, String text, String warning) {
        Outcome outcome = run("render --lenient " + arguments, "");
        outcome.assertFailed(0, warning);
        assertEquals(text, outcome.out());
    }

    @Test
    void compiledTemplatesAreNotRunAndOtherCodeIsNotRendered() {
        run("compile raw.st -o raw.tbcx", "");
        run("run raw.tbcx", "").assertFailed(2, "use 'bobbin render'");
        run("compile - -o sum.tbcx", "1 + 2");
        run("render sum.tbcx", "").assertFailed(1, "this program's language is walc, not template");
    }

    @Test
    void anImportedTemplateWarnsFromACompiledFileToo() throws IOException {
        write("user.stg", "import \"faults.stg\"\nown() ::= \"\"");
        run("compile user.stg -o user.tbcx", "");
        run("render user.tbcx typo --lenient", "").assertFailed(0, "attribute nmae isn't defined");
    }

    @Test
    void dataNestsToItsLimit() {
        String deepest = "[".repeat(499) + "7" + "]".repeat(499);
        assertEquals(Outcome.success("main() { 7; }"), run("render code.st --data -", "{\"name\":" + deepest + "}"));
        run("render code.st --data -", "{\"name\":[" + deepest + "]}")
                .assertFailed(1, "1:508: the data may nest 500 deep");
    }

    @Test
    void theExampleRenders() {
        Path examples = Path.of(System.getProperty("bobbin.root"), "examples", "templates");
        String expected = """
                Invoice 000412

                WEBEREI MÜLLER
                  Am Mühlbach 3
                  79098 Freiburg

                1.   1 × Floor loom                  1,840.00 €
                2.  24 × Bobbins, beech                 57.60 €
                Total                                1,897.60 €

                Terms: payable in 30 days, delivered to the door, assembly not included,\s
                       two years of warranty.
                """;
        assertEquals(
                Outcome.success(expected.replace("\n", System.lineSeparator())),
                Outcome.of("render invoice.stg --data invoice.json --width 60", examples));
    }
}
