package dev.bobbin.tcl.runtime;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Position;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Says in {@code errorInfo} which script has failed, of a command that {@link Scripts#compileLater} compiled. */
final class BodyNote extends Callback {
    private static final int LONGEST_PATTERN = 50;

    private final String builtin;

    /** The words as they stand in the compiled source, each after a space. Null is a mere value, which is not there. */
    private final List<@Nullable String> words;

    BodyNote(String builtin, List<@Nullable String> words) {
        this.builtin = builtin;
        this.words = words;
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        Position place = completion.here != null ? completion.here : completion.position();
        if (callee == null || place == null || place.line() == 0 || !completion.isError()) {
            throw completion;
        }
        Source source = callee.compiled.source();
        int offset = source.offsetOf(place);
        int start = 1;
        for (int i = 0; i < words.size() && start <= offset; i++) {
            String word = words.get(i);
            int end = start + (word == null ? 0 : word.length());
            String context = offset < end
                    ? contextOf(i, completion.line - source.position(start).line() + 1)
                    : null;
            if (context != null) {
                throw completion.note(context);
            }
            start = end + 1;
        }
        throw completion;
    }

    private @Nullable String contextOf(int word, int line) {
        String body = word == words.size() - 1 ? "\" body line " + line : null;
        return switch (builtin) {
            case "::switch" -> '"' + shortened(String.valueOf(words.get(word - 1))) + "\" arm line " + line;
            case "::for" ->
                word == 1
                        ? "\"for\" initial command"
                        : word == 3 ? "\"for\" loop-end command" : body == null ? null : "\"for" + body;
            case "::while", "::foreach", "::lmap", "::tcl::dict::for", "::tcl::dict::map" ->
                body == null ? null : (builtin.startsWith("::tcl::") ? "\"dict " : "\"") + Names.tail(builtin) + body;
            default -> null;
        };
    }

    private static String shortened(String pattern) {
        return pattern.length() > LONGEST_PATTERN ? pattern.substring(0, LONGEST_PATTERN) + "..." : pattern;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        super.forEachPart(visitor);
        words.forEach(visitor);
    }
}
