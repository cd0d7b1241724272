package dev.bobbin.jmh.template;

import dev.bobbin.jmh.gate.Work;
import java.util.function.Supplier;

/** Work whose result is a text. */
record Text(Supplier<String> maker) implements Work {
    @Override
    public double run() {
        String text = maker.get();
        return text.length() + text.charAt(text.length() / 2);
    }

    @Override
    public Object answer() {
        return maker.get().replace(System.lineSeparator(), "\n");
    }
}
