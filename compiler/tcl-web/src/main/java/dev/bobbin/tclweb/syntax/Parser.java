package dev.bobbin.tclweb.syntax;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.CompileException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Cuts a source into commands, and nests them by their indents. */
public final class Parser {
    /** What to say of a block that is written as in Tcl. */
    public static final String NO_BRACES = "a block takes no braces; indent it on the lines below";

    private static final Pattern PROC = Pattern.compile("(?m)^\\h*+proc\\h++([^\\s\\h]++)");
    private static final int TAB_STOP = 8;
    private static final int NO_LINE = -1;

    private final Cursor in;
    private final WordParser words;

    /** The indents of the blocks that are open. */
    private final List<Integer> indents = new ArrayList<>();

    /** That of the line at the cursor. */
    private int indent;

    private Parser(Source source, Set<String> valueCommands) {
        Set<String> callable = new HashSet<>(valueCommands);
        PROC.matcher(source.text()).results().forEach(found -> callable.add(found.group(1)));
        this.in = new Cursor(source);
        this.words = new WordParser(in, callable);
    }

    /**
     * The commands at the top level.
     *
     * @param valueCommands the commands, besides procedures, that a bracket may call from within quotes
     * @throws CompileException at the first fault
     */
    public static List<Statement> parse(Source source, Set<String> valueCommands) {
        Parser parser = new Parser(source, valueCommands);
        parser.nextLine();
        return parser.indent == NO_LINE ? List.of() : parser.block();
    }

    /** Whether {@code {$text}} would read a variable of just that name. */
    public static boolean isName(String text) {
        return WordParser.endOfName(text, 0, text.length(), true) == text.length() && !text.isEmpty();
    }

    private List<Statement> block() {
        int own = indent;
        List<Statement> statements = new ArrayList<>();
        in.descend();
        indents.add(own);
        while (indent == own) {
            List<Word> command = words.command(false);
            in.skipRestOfLine();
            nextLine();
            statements.add(new Statement(command, indent > own ? block() : List.of()));
        }
        if (indent != NO_LINE && !indents.contains(indent)) {
            throw in.error(in.at, "this indent of " + indent + " matches no block; " + advice());
        }
        indents.remove(indents.size() - 1);
        in.ascend();
        return statements;
    }

    private String advice() {
        List<String> open = indents.stream().map(String::valueOf).toList();
        String tabs = in.text.indexOf('\t') < 0 ? "" : " (a tab goes to the next multiple of " + TAB_STOP + ")";
        return "indent it by " + String.join(" or ", open) + tabs;
    }

    /** Goes to the first word of the next line that is neither blank nor a comment. */
    private void nextLine() {
        while (in.peek() != Cursor.END) {
            indent = 0;
            for (; Cursor.isBlank(in.peek()); in.at++) {
                indent += in.peek() == '\t' ? TAB_STOP - indent % TAB_STOP : 1;
            }
            in.skipBlanks(false);
            if (in.peek() != '#' && !in.endsCommand(false)) {
                return;
            }
            in.skipRestOfLine();
            in.at = Math.min(in.at + 1, in.limit);
        }
        indent = NO_LINE;
    }
}
