package dev.bobbin.template;

import dev.bobbin.template.misc.ErrorBuffer;
import dev.bobbin.template.misc.ErrorType;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small groups for tests. */
final class Groups {
    private Groups() {}

    /** A group that keeps its errors. */
    static STGroup of(String text) {
        STGroup group = new STGroupString("g.stg", text);
        group.setListener(new ErrorBuffer());
        return group;
    }

    /** A group in which {@code t(x)} has a body. */
    static STGroup withBody(String body, String... others) {
        return of("t(x) ::= <<\n" + body + "\n>>\n" + String.join("\n", others));
    }

    static String render(STGroup group, Object x) {
        return group.getInstanceOf("t").add("x", x).render();
    }

    static List<ErrorType> errors(STGroup group) {
        return ((ErrorBuffer) group.getListener())
                .errors.stream().map(message -> message.error).toList();
    }

    /** {@code format} for each number below {@code count}. */
    static String repeat(int count, String format, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> format.replace("#", String.valueOf(i)))
                .collect(Collectors.joining(separator));
    }
}
