package dev.bobbin.tcl.commands.packages;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.HashOrder;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;

/** {@code package}. */
final class PackageCommand {
    private static final Choices OPTIONS = new Choices(
            "option", "forget ifneeded names prefer present provide require unknown vcompare versions vsatisfies");
    private static final Choices PREFERENCES = new Choices("preference", "latest stable");

    private PackageCommand() {}

    static Value run(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "option ?arg ...?");
        Catalogue catalogue = Catalogue.of(in);
        String option = OPTIONS.match(words[1]);
        return switch (option) {
            case "forget" -> forget(catalogue, words);
            case "ifneeded" -> ifNeeded(catalogue, words);
            case "names" -> names(catalogue, words);
            case "prefer" -> prefer(catalogue, words);
            case "provide" -> provide(catalogue, words);
            case "unknown" -> unknown(catalogue, words);
            case "versions" -> versions(catalogue, words);
            case "vcompare" -> {
                TclError.checkCount(words, 3, 3, "vcompare version1 version2");
                yield Value.of(Version.of(words[2].text()).compareTo(Version.of(words[3].text())));
            }
            case "vsatisfies" -> {
                TclError.checkCount(words, 3, -1, "vsatisfies version ?requirement ...?");
                Version version = Version.of(words[2].text());
                yield Value.of(new Requirements(words, 3).admit(version));
            }
            default -> require(in, catalogue, option, words);
        };
    }

    private static Value require(Interp in, Catalogue catalogue, String option, Value[] words) {
        boolean isExact = words.length > 2 && words[2].is("-exact");
        TclError.checkCount(words, isExact ? 4 : 2, isExact ? 4 : -1, option + " ?-exact? package ?requirement ...?");
        int at = isExact ? 3 : 2;
        String name = words[at].text();
        Requirements wanted = isExact ? Requirements.exactly(words[4]) : new Requirements(words, 3);
        if (option.equals("present") && catalogue.provided(name) == null) {
            boolean hasVersion = words.length > at + 1 && Version.parse(words[at + 1].text()) != null;
            String message = "package " + name + (hasVersion ? " " + words[at + 1] : "") + " is not present";
            throw new TclError(message, "TCL", "LOOKUP", "PACKAGE", name);
        }
        return new Requiring(catalogue, name, wanted).proceed(in);
    }

    private static Value forget(Catalogue catalogue, Value[] words) {
        for (int i = 2; i < words.length; i++) {
            catalogue.forget(words[i].text());
        }
        return Text.EMPTY;
    }

    private static Value ifNeeded(Catalogue catalogue, Value[] words) {
        TclError.checkCount(words, 3, 4, "ifneeded package version ?script?");
        Version version = Version.of(words[3].text());
        if (words.length == 4) {
            return catalogue.scriptFor(words[2].text(), version);
        }
        catalogue.offer(words[2].text(), version, words[4]);
        return Text.EMPTY;
    }

    private static Value names(Catalogue catalogue, Value[] words) {
        TclError.checkCount(words, 1, 1, "names");
        ListBuilder names = new ListBuilder();
        for (String name : HashOrder.of(catalogue.packages.keySet())) {
            Catalogue.Known known = requireNonNull(catalogue.packages.get(name));
            if (known.provided != null || !known.offers.isEmpty()) {
                names.add(name);
            }
        }
        return names.toList();
    }

    private static Value prefer(Catalogue catalogue, Value[] words) {
        TclError.checkCount(words, 1, 2, "prefer ?latest|stable?");
        catalogue.prefersLatest |=
                words.length == 3 && PREFERENCES.match(words[2]).equals("latest");
        return Value.of(catalogue.prefersLatest ? "latest" : "stable");
    }

    private static Value provide(Catalogue catalogue, Value[] words) {
        TclError.checkCount(words, 2, 3, "provide package ?version?");
        if (words.length == 4) {
            catalogue.provide(words[2].text(), Version.of(words[3].text()));
            return Text.EMPTY;
        }
        Version version = catalogue.provided(words[2].text());
        return version == null ? Text.EMPTY : Value.of(version.text);
    }

    private static Value unknown(Catalogue catalogue, Value[] words) {
        TclError.checkCount(words, 1, 2, "unknown ?command?");
        if (words.length == 2) {
            return catalogue.unknownHandler;
        }
        catalogue.unknownHandler = words[2];
        return Text.EMPTY;
    }

    private static Value versions(Catalogue catalogue, Value[] words) {
        TclError.checkCount(words, 2, 2, "versions package");
        Catalogue.Known known = catalogue.packages.get(words[2].text());
        ListBuilder versions = new ListBuilder();
        if (known != null) {
            known.offers.forEach(offer -> versions.add(offer.version().text));
        }
        return versions.toList();
    }
}
