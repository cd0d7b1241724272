package dev.bobbin.stress.fuzz;

import dev.bobbin.backend.Source;
import dev.bobbin.stress.harness.Checkout;
import dev.bobbin.walc.Tree;
import dev.bobbin.walc.Walc;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Walc formulas: what parses has one outcome, however it is evaluated. */
public final class WalcTextTarget extends TextTarget<Tree> {
    private final WalcForms forms = new WalcForms();

    @Override
    public String name() {
        return "walc";
    }

    @Override
    List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>(Checkout.examples(".walc"));
        texts.addAll(List.of(
                "-2 ** -.5e1 / (3 - 4) * 6.02E23",
                "a = b = pi; e = a * -b\n1 / (a - b) # no value",
                "x * y + 1 - y * 2 / (größe % 7) + x ** 2",
                "max(x, 1e400, min(y, -0), atan2(x, y)) - abs(floor(sqrt(x)))"));
        return texts;
    }

    @Override
    Tree parse(Source source) {
        return Walc.parse(source);
    }

    @Override
    void check(Tree tree) {
        forms.check(tree);
    }
}
