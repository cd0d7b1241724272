package dev.bobbin.jmh.template;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The pages in plain Java: the limit of speed, and the text that every engine must give. */
final class HandWritten {
    private static final int INDENT = 4;

    private final StringBuilder out = new StringBuilder(4096);
    private final int lineWidth;
    private int lineStart;

    private HandWritten(int lineWidth) {
        this.lineWidth = lineWidth;
    }

    static Supplier<String> of(Page page) {
        return switch (page) {
            case TABLE -> {
                String title = page.attribute("title", String.class);
                List<Part> parts = page.list("parts", Part.class);
                yield () -> table(title, parts);
            }
            case CODE -> {
                String name = page.attribute("name", String.class);
                List<Routine> methods = page.list("methods", Routine.class);
                yield () -> new HandWritten(page.lineWidth).unit(name, methods);
            }
            case MESSAGE -> {
                String name = page.attribute("name", String.class);
                int count = page.attribute("count", Integer.class);
                String folder = page.attribute("folder", String.class);
                yield () -> "Hello " + name + ", you have " + count + " new messages in " + folder + ".";
            }
        };
    }

    private static String table(String title, List<Part> parts) {
        StringBuilder out = new StringBuilder(4096).append("<h1>").append(title).append("</h1>\n<table>\n");
        out.append("  <tr><th>#</th><th>Code</th><th>Name</th><th>Maker</th><th>Price</th><th>Stock</th></tr>\n");
        int number = 0;
        for (Part part : parts) {
            out.append(part.isScarce() ? "  <tr class=\"scarce\">\n    <td>" : "  <tr>\n    <td>")
                    .append(++number);
            out.append("</td>\n    <td><a href=\"/parts/").append(part.getCode());
            out.append("\">").append(part.getCode());
            out.append("</a></td>\n    <td>").append(part.getName());
            out.append("</td>\n    <td>").append(part.getMaker().getName());
            out.append("</td>\n    <td>").append(part.getPrice());
            out.append("</td>\n    <td>").append(part.getStock());
            out.append("</td>\n  </tr>\n");
        }
        return out.append("</table>").toString();
    }

    private String unit(String name, List<Routine> methods) {
        out.append("final class ").append(name).append(" {");
        for (int i = 0; i < methods.size(); i++) {
            Routine method = methods.get(i);
            out.append(i > 0 ? "\n" : "");
            line(INDENT).append("void ").append(method.name).append('(');
            // StringTemplate counts columns from 1 after a separator of two line ends.
            lineStart -= i > 0 ? 1 : 0;
            list(
                    method.parameters,
                    parameter -> out.append(typeOf(parameter)).append(' ').append(parameter.name));
            out.append(") {");
            block(name, method.body, 2 * INDENT);
            line(INDENT).append('}');
        }
        return line(0).append('}').toString();
    }

    private static String typeOf(Routine.Parameter parameter) {
        return switch (parameter.type) {
            case "text" -> "String";
            case "flag" -> "boolean";
            default -> parameter.type;
        };
    }

    private void block(String owner, List<Routine.Statement> statements, int column) {
        for (Routine.Statement statement : statements) {
            if (statement.kind.equals("call")) {
                line(column).append(owner).append('.').append(statement.text).append('(');
                list(statement.arguments, out::append);
                out.append(");");
                continue;
            }
            line(column)
                    .append(statement.kind.equals("loop") ? "while (" : "if (")
                    .append(statement.text)
                    .append(") {");
            block(owner, statement.body, column + INDENT);
            if (!statement.otherwise.isEmpty()) {
                line(column).append("} else {");
                block(owner, statement.otherwise, column + INDENT);
            }
            line(column).append('}');
        }
    }

    private <T> void list(List<T> items, Consumer<T> writer) {
        int anchor = out.length() - lineStart;
        for (int i = 0; i < items.size(); i++) {
            out.append(i > 0 ? ", " : "");
            if (out.length() - lineStart >= lineWidth) {
                line(anchor);
            }
            writer.accept(items.get(i));
        }
    }

    private StringBuilder line(int column) {
        lineStart = out.append('\n').length();
        for (int i = 0; i < column; i++) {
            out.append(' ');
        }
        return out;
    }
}
