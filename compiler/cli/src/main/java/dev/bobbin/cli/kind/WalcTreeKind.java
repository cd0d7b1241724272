package dev.bobbin.cli.kind;

import dev.bobbin.backend.Source;
import dev.bobbin.walc.Tree;

/** A Walc tree in JSON. */
final class WalcTreeKind extends WalcKind {
    @Override
    public String extension() {
        return "json";
    }

    @Override
    Tree parse(Source source) {
        return Tree.fromJson(source);
    }
}
