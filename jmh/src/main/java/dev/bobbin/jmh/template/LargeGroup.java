package dev.bobbin.jmh.template;

import dev.bobbin.jmh.gate.Task;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A group of 1,000 lines, and how much of it is used. Bobbin compiles all of it, but links a template at its first use.
 */
public enum LargeGroup implements Task {
    /** One of its sections is rendered. */
    ONE_USED(1),
    /** Every section is rendered once. */
    ALL_USED(LargeGroup.SECTIONS);

    static final List<String> FIELDS = List.of("left", "right");

    private static final int SECTIONS = 40;

    /** 25 lines, in which a hash mark stands for the section's number. */
    private static final String SECTION = """
            // Section #
            types# ::= ["left": "int", default: "long"]

            section#(fields, name="Node#", base=false) ::= <<
            /** Made from <length(fields)> fields. */
            class <name><if(base)> extends <base><endif> {
                <fields:field#(); separator="\\n">

                <name>(<fields:{f | <types#.(f)> <f>}; separator=", ", wrap, anchor>) {
                    <fields:{f | this.<f> = <f>;}; separator="\\n">
                }
                <@extra()>
                <describe#(...)>
            }
            >>

            field#(f) ::= "final <types#.(f)> <f>;"

            describe#(fields) ::= <<
            <! The first field names the node. !>
            public String toString() {
                return "<name> " + <first(fields)><rest(fields):{f | + <f>}>;
            }
            >>

            """;

    private static final String RENDERED = """
            /** Made from 2 fields. */
            class Node# {
                final int left;
                final long right;

                Node#(int left, long right) {
                    this.left = left;
                    this.right = right;
                }
                public String toString() {
                    return "Node# " + left+ right;
                }
            }""";

    private final int used;

    LargeGroup(int used) {
        this.used = used;
    }

    static String text() {
        return String.join("", numbered(SECTION, SECTIONS));
    }

    /** The templates to render. */
    List<String> templates() {
        return numbered("section#", used);
    }

    @Override
    public Object expected() {
        return String.join("", numbered(RENDERED, used));
    }

    @Override
    public OptionalLong allowedBytes() {
        return OptionalLong.empty();
    }

    private static List<String> numbered(String pattern, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
                .toList();
    }
}
