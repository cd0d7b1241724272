package dev.bobbin.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What an instruction remembers from one render must not show in the next. */
class SiteCachesTest {
    private static String render(STGroup group, Object x) {
        return group.getInstanceOf("t").add("x", x).render();
    }

    @Test
    void aComputedNameFindsATemplateThatWasDefinedAgain() {
        STGroup group = new STGroupString("t(x) ::= \"<x:{name|<(name)()>}>\"");
        List<String> names = IntStream.range(0, 12).mapToObj(i -> "u" + i).toList();
        names.forEach(name -> group.defineTemplate(name, name.substring(1)));
        assertEquals("01234567891011", render(group, names));
        assertEquals("01234567891011", render(group, names));
        group.undefineTemplate("/u1");
        group.defineTemplate("u1", "-");
        assertEquals("0-234567891011", render(group, names));
    }

    @Test
    void optionsAndTextFollowTheSettingsOfEachRender() {
        STGroup group = new STGroupString("t(x) ::= \"a<x; null=\\\"&\\\", format=\\\"upper\\\">b\"");
        List<String> values = Arrays.asList("<i>", null);
        assertEquals("a<i>&b", render(group, values));
        group.setEscapeHtml(true);
        assertEquals("a&lt;i&gt;&b", render(group, values));
        group.setEscapeHtml(false);
        group.registerRenderer(String.class, (text, format, locale) -> "[" + text + "]");
        assertEquals("[a][<i>][&][b]", render(group, values));
    }

    @Test
    void aComputedOptionAfterAConstantOneIsNotKept() {
        STGroup group = new STGroupString("t(x) ::= \"<[x,,x]; separator=\\\",\\\", null=x>\"");
        assertEquals("1,1,1", render(group, 1));
        assertEquals("2,2,2", render(group, 2));
        assertEquals("", render(group, null));
    }

    @Test
    void paddingIsPaidForEveryTime() {
        STGroup group = new STGroupString("t(x) ::= \"<x; format=\\\"%9000000s\\\">\"");
        assertEquals("a", render(group, "a"));
        group.registerRenderer(String.class, (text, format, locale) -> text);
        group.setLimits(Limits.defaults().withMemory(1 << 20));
        assertEquals(
                ErrorCode.MEMORY,
                assertThrows(LimitException.class, () -> render(group, "a")).code());
    }

    @Test
    void indentationCountsAsMemory() {
        STGroup group = new STGroupString("t(x) ::= <<" + " ".repeat(10_000) + "<t(x)>\n>>");
        group.setLimits(Limits.defaults().withMemory(1 << 20));
        assertEquals(
                ErrorCode.MEMORY,
                assertThrows(LimitException.class, () -> render(group, 1)).code());
    }
}
