package dev.bobbin.stress.fuzz;

import dev.bobbin.backend.Source;
import dev.bobbin.stress.harness.Checkout;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.STGroupString;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Group files: what loads renders the same in every form. */
public final class GroupTarget extends TextTarget<STGroup> {
    @Override
    public String name() {
        return "template-group";
    }

    @Override
    List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>(Checkout.examples(".stg"));
        texts.add("""
                group g : h implements j, k;
                delimiters "$", "$"
                /* values */ d ::= ["a": "x\\"", "b": <<$s$>>, "c": <%y%>, "e": {z}, "f": true, "g": [], default: key]
                t(xs, s, m, b, ns, u="u", v={$s$}, w={$(xs)$}, x=false, y=[]) ::= <<
                  $d.keys:{k | $d.(k)$}$ $u$$v$$w$ \\>> $@r$in$@end$$@hole()$
                >>
                alias ::= t // the same
                @t.hole() ::= <%
                    $m.k$ %\\>
                %>
                """);
        TemplateTarget.BODIES.forEach(
                body -> texts.add(TemplateTarget.CALLEES + "t(xs, s, m, b, ns) ::= <<\n" + body + "\n>>"));
        return texts;
    }

    @Override
    STGroup parse(Source source) {
        return TemplateForms.load(() -> new STGroupString(source.name(), source.text()), STGroup::load);
    }

    @Override
    void check(STGroup group) {
        TemplateForms.check(group);
    }
}
