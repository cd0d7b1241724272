package dev.bobbin.stress.fuzz;

import dev.bobbin.backend.Source;
import dev.bobbin.walc.Tree;
import dev.bobbin.walc.Walc;
import java.util.List;

/** Walc's JSON trees: what is read has one outcome, however it is evaluated. */
public final class WalcJsonTarget extends TextTarget<Tree> {
    private final WalcForms forms = new WalcForms();

    @Override
    public String name() {
        return "walc-json";
    }

    @Override
    List<String> texts() {
        return List.of(
                """
                { "Subtract": {
                    "right": {"Number": {"value": -1.5e-3}},
                    "l\\u0065ft": {"Number": {"value": 0}} } }
                """,
                Walc.parse("(1 + 2.5) * 3 ** 0.5 - 4 / 1e300").toJson(),
                Walc.parse("1 / (2 - 2)").toJson());
    }

    @Override
    Tree parse(Source source) {
        return Tree.fromJson(source);
    }

    @Override
    void check(Tree tree) {
        forms.check(tree);
    }
}
