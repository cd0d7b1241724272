package dev.bobbin.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each form of the language compiles to. */
class BytecodeTest {
    /** In the right column, a quoted word is an index in the pool, and {@code name:} is the label {@code @name}. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            <a>                      => load_attr 'a', write
            <(a)>                    => load_attr 'a', tostr, write
            <a;null=b,separator=c>   => load_attr 'a', options, load_attr 'b', store_option 2, load_attr 'c', \
            store_option 3, write_opt
            <a;anchor=b,format=b,wrap=b> => load_attr 'a', options, load_attr 'b', store_option 0, load_attr 'b', \
            store_option 1, load_attr 'b', store_option 4, write_opt
            text<"s">text            => load_str 'text', write, load_str 's', write, load_str 'text', write
            <true>                   => true, write
            <false>                  => false, write
            <p><q>                   => load_local 0, write, load_local 1, write
            <a.b>                    => load_attr 'a', load_prop 'b', write
            <a.(b)>                  => load_attr 'a', load_attr 'b', load_prop_ind, write
            <t()>                    => new 't' 0, write
            <@super.r()>             => super_new 'region' 0, write
            <super.t(a)>             => load_attr 'a', super_new 't' 1, write
            <super.t(x=a)>           => args, load_attr 'a', store_arg 'x', super_new_box_args 't', write
            <t(a,b,c)>               => load_attr 'a', load_attr 'b', load_attr 'c', new 't' 3, write
            <t(...)>                 => args, passthru 't', new_box_args 't', write
            <t(x=a,y=b,z=c)>         => args, load_attr 'a', store_arg 'x', load_attr 'b', store_arg 'y', \
            load_attr 'c', store_arg 'z', new_box_args 't', write
            <t(x=a,y=b,...)>         => args, load_attr 'a', store_arg 'x', load_attr 'b', store_arg 'y', \
            passthru 't', new_box_args 't', write
            <(a)(b,c)>               => load_attr 'a', tostr, load_attr 'b', load_attr 'c', new_ind 2, write
            <a:t()>                  => load_attr 'a', null, new 't' 1, map, write
            <a:t(x)>                 => load_attr 'a', null, load_attr 'x', new 't' 2, map, write
            <a:t(),u()>              => load_attr 'a', null, new 't' 1, null, new 'u' 1, rot_map 2, write
            <a,b:t()>                => load_attr 'a', load_attr 'b', null, null, new 't' 2, zip_map 2, write
            <first(last(rest(a)))>   => load_attr 'a', rest, last, first, write
            <trunc(strip(trim(a)))>  => load_attr 'a', trim, strip, trunc, write
            <length(strlen(reverse(a)))> => load_attr 'a', reverse, strlen, length, write
            <[a,b,c]>                => list, load_attr 'a', add, load_attr 'b', add, load_attr 'c', add, write
            <{t}>                    => new 'sub' 0, write
            <a:{x | }>               => load_attr 'a', null, new 'sub' 1, map, write
            <a,b:{x,y | }>           => load_attr 'a', load_attr 'b', null, null, new 'sub' 2, zip_map 2, write
            <if(a)>t<endif>          => load_attr 'a', brf @end, load_str 't', write, end:
            <if(a)>t<else>u<endif>   => load_attr 'a', brf @else, load_str 't', write, br @end, else:, \
            load_str 'u', write, end:
            <if(a)>t<elseif(b)>u<else>v<endif> => load_attr 'a', brf @one, load_str 't', write, br @end, one:, \
            load_attr 'b', brf @two, load_str 'u', write, br @end, two:, load_str 'v', write, end:
            <if(!a)>t<endif>         => load_attr 'a', not, brf @end, load_str 't', write, end:
            <if(a||b)><endif>        => load_attr 'a', load_attr 'b', or, brf @end, end:
            <if(a&&b)><endif>        => load_attr 'a', load_attr 'b', and, brf @end, end:
            <a>⏎                     => load_attr 'a', write, newline
            ⏎⇥<a>                    => newline, indent 'tab', load_attr 'a', write, dedent
            """)
    void compiles(String source, String expected) {
        String body = source.replace('⏎', '\n').replace('⇥', '\t');
        ST instance = new STGroupString("main(p, q) ::= <<\n" + body + "\n>>").getInstanceOf("main");
        assertEquals(resolved(expected), instance.impl.instrs());
    }

    @Test
    void theCountersOfASubtemplateFollowItsParameters() {
        STGroup group = new STGroupString("main(a) ::= \"<a:{x|<x><i><i0>}>\"");
        assertEquals(
                "load_local 0, write, load_local 1, write, load_local 2, write",
                group.lookupTemplate("_sub1").instrs());
    }

    @Test
    void dumpPrintsTheNameAndTheCode() {
        PrintStream before = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true));
        try {
            new ST("<a.b>").impl.dump();
        } finally {
            System.setOut(before);
        }
        assertTrue(printed.toString().matches("(?s)anonymous:.*load_attr.*\"a\".*load_prop.*\"b\".*write.*"));
    }

    /** An opcode is one byte and an operand two, and the pool is in the order of first use. */
    private static String resolved(String listing) {
        Map<String, Integer> labels = new HashMap<>();
        List<String> instructions = new ArrayList<>();
        int address = 0;
        for (String instruction : listing.split(", ")) {
            if (instruction.endsWith(":")) {
                labels.put("@" + instruction.replace(":", ""), address);
            } else {
                instructions.add(instruction);
                address += 2 * instruction.split(" ").length - 1;
            }
        }
        Map<String, Integer> pool = new HashMap<>();
        return Pattern.compile("'\\w+'|@\\w+")
                .matcher(String.join(", ", instructions))
                .replaceAll(word -> String.valueOf(
                        word.group().startsWith("@")
                                ? labels.get(word.group())
                                : pool.computeIfAbsent(word.group(), unseen -> pool.size())));
    }
}
