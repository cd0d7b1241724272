package dev.bobbin.tcl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands of a script, up to its end or to a fault, which is raised only when it is reached. */
public record Script(List<Statement> statements, @Nullable SyntaxFault fault, int faultStart, int end) {
    /** One command. */
    public record Statement(int start, int end, List<Word> words) {}
}
