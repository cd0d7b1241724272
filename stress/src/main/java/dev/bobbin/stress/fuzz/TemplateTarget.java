package dev.bobbin.stress.fuzz;

import dev.bobbin.backend.Source;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.STGroupString;
import dev.bobbin.template.compiler.STException;
import java.util.List;

/** The body of a template: what compiles renders the same in every form. */
public final class TemplateTarget extends TextTarget<STGroup> {
    static final String CALLEES = """
            d ::= ["k": {<s>}, default: key]
            one(x) ::= "(<x>)"
            pair(x, s="-") ::= "<x><s>"
            """;

    static final List<String> BODIES = List.of(
            "a\n  <s>\n<xs; separator=\", \", null=\"-\", wrap, anchor, format=\"upper\">\n",
            "<! note !>\n<\\n><\\u00e9>\\<<\\\\>\n z",
            "<if(b && !(m.k || xs))>\n\t<m.(\"n\")>\n<elseif(s)>x<else>y<endif>\n<@r>in<@end><@h()>",
            "<xs:{x | <i>.<i0> <x:one()>}:one(), pair(s); separator={<s>}> <xs, ns:{x, n | <x><n>}> <[s, , ns]>",
            "<first(xs)><last(ns)><rest(xs)><trunc(m)><strip(xs)><trim(s)><length(m)><strlen(s)><reverse(ns)>",
            "<pair(x=true, ...)><(\"one\")(false)><xs:(m.k)()><({<d.k>})><d.other><one({<t(xs, s, m, b, ns)>})>");

    @Override
    public String name() {
        return "template";
    }

    @Override
    List<String> texts() {
        return BODIES;
    }

    @Override
    STGroup parse(Source source) {
        return TemplateForms.load(() -> new STGroupString(CALLEES), group -> {
            group.load();
            try {
                group.defineTemplate("t", "xs,s,m,b,ns", source.text());
            } catch (STException told) {
                Failure.require(group.rawGetTemplate("/t") == null, "a template that was refused is defined");
            }
        });
    }

    @Override
    void check(STGroup group) {
        TemplateForms.check(group);
    }
}
