package dev.bobbin.tclweb.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

class WidgetsBrowserTest extends InBrowser {
    @Test
    void eachWidgetIsAFittingElementWithANameAndWorksByKeyboard() throws IOException {
        open("""
                l caption "Your name"
                i who -bind who
                checkbox agree "I agree" -bind agreed
                listbox sizes -items [list small large] -bind size
                b go "Go"
                l more "More"
                canvas chart 40 40
                l log ""
                bind go
                  .click
                    conf log -text "{who} {agreed} {size}"
                bind more
                  .click
                    conf log -text "more"
                """);
        for (String expected : List.of(
                "who input textbox Your name",
                "agree input checkbox I agree",
                "sizes ul listbox sizes",
                "go button button Go",
                "more label button More",
                "chart canvas image chart")) {
            String name = expected.split(" ")[0];
            WebElement it = widget(name);
            assertEquals(expected, String.join(" ", name, it.getTagName(), it.getAriaRole(), it.getAccessibleName()));
        }
        press(Keys.TAB, "Ada", Keys.TAB, Keys.SPACE, Keys.TAB, Keys.END, Keys.TAB, Keys.ENTER);
        eventually("Ada 1 large", () -> text("log"));
        press(Keys.TAB, Keys.SPACE);
        eventually("more", () -> text("log"));
    }

    @Test
    void optionsShowAndAContainerPassesOnItsState() throws IOException {
        open("""
                c box -bg "#ffee00"
                  b inner "In" -fg blue -width 120 -height 50 -font "italic 20px serif"
                  i fixed -value "text" -state readonly
                l gone "Gone" -visible false
                b flip "Flip"
                bind flip
                  .click
                    conf box -state disabled
                    conf gone -visible toggle
                    destroy flip
                """);
        assertEquals("rgb(255, 238, 0)", of("box", "getComputedStyle(it).backgroundColor"));
        assertEquals(
                "rgb(0, 0, 255) 120px 50px 20px",
                of("inner", "['color', 'width', 'height', 'fontSize'].map(p => getComputedStyle(it)[p]).join(' ')"));
        assertEquals("text true", of("fixed", "it.value + ' ' + it.readOnly"));
        assertFalse(widget("gone").isDisplayed());
        widget("flip").click();
        eventually(null, () -> text("flip"));
        assertTrue(widget("gone").isDisplayed());
        assertFalse(widget("inner").isEnabled());
    }

    @Test
    void thePointersEventsAreRelativeToTheInnermostWidgetThatListens() throws IOException {
        user().moveToLocation(0, 0).perform();
        open("""
                set seen []
                listbox log -height 60
                c outer -width 200 -height 100
                  b inner "In"
                watch seen
                  conf log -items {$seen}
                bind inner
                  .click
                    lappend seen inner
                bind outer
                  .mouseover
                    lappend seen over
                  .click
                    lappend seen "click {$event.x}"
                  .mousedrag
                    lappend seen "drag {$event.x}"
                  .mouseout
                    lappend seen out
                """);
        user().click(widget("inner"))
                .moveToElement(widget("outer"), 50, 0)
                .clickAndHold()
                .moveByOffset(10, 0)
                .release()
                .moveToElement(widget("log"))
                .perform();
        eventually(List.of("over", "inner", "drag 160", "click 160", "out"), () -> items("log"));
    }

    @Test
    void packAndGridPutWidgetsWhereTheySay() throws IOException {
        open("""
                b last "Bottom"
                pack last -side bottom -anchor e
                c bar
                  b far "Right"
                  b one "Left"
                  b two "Left too"
                  pack far -side right
                  pack one -side left
                  pack two -side left -padx 20
                  b wide "Fill"
                  pack wide -fill x -ipady 20
                c split
                  listbox side -items [list Inbox Sent]
                  pack side -side left -fill y
                  l body "Beside the sidebar"
                  b middle "Centre"
                  pack middle -anchor center
                c form
                  i second -placeholder "Second"
                  l first "First"
                  b under "Both columns"
                  grid second -row 1 -col 2
                  grid first -row 1 -col 1
                  grid under -row 2 -col 1 -colspan 2 -sticky ew
                """);
        photograph("layout");
        Rectangle bar = box("bar");
        assertEquals(bar.x, box("one").x);
        assertEquals(List.of(right("bar"), right("bar")), List.of(right("far"), right("last")));
        assertTrue(box("two").x >= right("one") + 20 && box("two").y == box("far").y);
        assertTrue(box("wide").y > box("one").y && box("wide").width == bar.width && box("wide").height > 60);
        assertTrue(box("body").x > right("side") && box("middle").x > box("body").x + 100);
        assertTrue(box("second").x > right("first") && box("under").y > box("first").y);
        assertEquals(right("second"), right("under"), 1);
        assertTrue(box("last").y > box("under").y);
    }

    @Test
    void textStaysTextAndAStyleCannotBeInjected() throws IOException {
        open("""
                i colour -bind colour -placeholder "<i>x</i>"
                l sample "<script>x()</script>"
                bind colour
                  .enter
                    alert "<b>{colour}</b>"
                    conf sample -bg {$colour}
                """);
        widget("colour").sendKeys("red; position: fixed", Keys.ENTER);
        eventually(true, () -> shown("notices").startsWith("<b>red; position: fixed</b>test.tclweb:6:"));
        photograph("notices");
        assertEquals(
                "<script>x()</script> static", of("sample", "it.textContent + ' ' + getComputedStyle(it).position"));
        assertEquals(0L, script("return document.body.querySelectorAll('b, i, script').length"));
        assertEquals(true, of("colour", "it === document.activeElement"));
        press(Keys.ESCAPE);
        assertEquals("", shown("notices"));
    }

    private Rectangle box(String name) {
        return widget(name).getRect();
    }

    private long right(String name) {
        return (Long) of(name, "Math.round(it.getBoundingClientRect().right)");
    }
}
