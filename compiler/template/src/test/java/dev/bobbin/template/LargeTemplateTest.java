package dev.bobbin.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.template.misc.Misc;
import dev.bobbin.template.runtime.Body;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.code.Encoding;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Past 64K of anything, a template goes wide. */
class LargeTemplateTest {
    private static final int MANY = 66_000;

    private static Encoding check(String expected, Object x, String body, String... others) {
        STGroup group = Groups.withBody(body, others);
        assertEquals(expected, Groups.render(group, x));
        assertEquals(List.of(), Groups.errors(group));
        return Body.of(group.lookupTemplate("t")).module().main().encoding();
    }

    private static String many(String format, String separator) {
        return Groups.repeat(MANY, format, separator);
    }

    @Test
    void linesOfTextAndABranchOverThem() throws IOException {
        String body = "<if(x)>" + many("line #", "\n") + "<else>no<endif>";
        assertEquals(Encoding.WIDE, check(many("line #", Misc.newline), true, body));
        assertEquals(Encoding.COMPACT, check("line", true, "<if(x)>line<else>no<endif>"));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Groups.withBody(body).toProgram().save(file);
        STGroup loaded = new STGroupCompiled(Program.load(new ByteArrayInputStream(file.toByteArray()), Hosts.none()));
        assertEquals("no", Groups.render(loaded, false));
        assertEquals(many("line #", Misc.newline), Groups.render(loaded, true));
    }

    @Test
    void namesOfProperties() {
        check(many("p#", ""), Map.of("default", STGroup.DICT_KEY), many("<x.p#>", ""));
    }

    @Test
    void parametersAndArguments() {
        String callee = "u(" + many("a#", ",") + ") ::= <<" + many("<a#>", ",") + "\n>>";
        check(many("#", ",").repeat(2), 1, "<u(" + many("\"#\"", ",") + ")><u(" + many("a#=\"#\"", ",") + ")>", callee);
    }

    @Test
    void attributesOfAnUnnamedTemplate() {
        ST instance = new ST(many("<a#>", ","));
        IntStream.range(0, MANY).forEach(i -> instance.add("a" + i, i));
        assertEquals(many("#", ","), instance.render());
    }

    @Test
    void namesOfTemplatesInOneAlternation() {
        check(
                many("#", ""),
                Collections.nCopies(MANY, 1),
                "<x:" + many("u#()", ",") + ">",
                many("u#(y) ::= \"#\"", "\n"));
    }

    @Test
    void elementsOptionsAndListsInOneZip() {
        check(many("#", ""), 1, "<[" + many("\"#\"", ",") + "]>");
        check("1-2", List.of(1, 2), "<x;" + many("separator=\"-\"", ",") + ">");
        check("12", List.of(1, 2), "<" + many("x", ",") + ":{" + many("a#", ",") + "|<a65999>}>");
    }

    @Test
    void oneLongText() {
        String text = "é".repeat(200_000);
        assertEquals(
                text, Groups.render(new STGroupCompiled(Groups.withBody(text).toProgram()), 1));
    }

    @Test
    void compactCodeThatIsForcedIsRefusedWithItsPlace() {
        STGroup group = Groups.withBody(many("line #", "\n"));
        group.setCompileOptions(CompileOptions.defaults().withEncoding(Encoding.COMPACT));
        assertEquals(
                "g.stg",
                assertThrows(CompileException.class, group::load).position().file());
    }
}
