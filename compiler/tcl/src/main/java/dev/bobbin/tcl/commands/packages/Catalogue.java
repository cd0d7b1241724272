package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What an interpreter knows of packages: which are there, and how to load others. */
final class Catalogue implements Sized {
    private static final int BYTES_PER_PACKAGE = 200;
    private static final String TBCX_VERSION = "1.0";

    /** In the order in which they were first named. */
    final Map<String, Known> packages = new LinkedHashMap<>();

    Value unknownHandler = Value.of("::tcl::tm::UnknownHandler ::tclPkgUnknown");
    boolean prefersLatest;

    /** A version that a script can load. */
    record Offer(Version version, Value script) {}

    /** One package. */
    static final class Known implements Sized {
        final List<Offer> offers = new ArrayList<>(1);

        @Nullable
        Version provided;

        /** The version whose script is running. */
        @Nullable
        Version loading;

        /** How deep that script was begun. A limit ends it unannounced, and only a deeper one can be inside it. */
        int loadingDepth;

        /** The place of a version among the offers, or -1. */
        int indexOf(Version version) {
            Ambient.charge(offers.size(), 0);
            for (int i = 0; i < offers.size(); i++) {
                if (offers.get(i).version.compareTo(version) == 0) {
                    return i;
                }
            }
            return -1;
        }

        @Override
        public long ownBytes() {
            long bytes = BYTES_PER_PACKAGE + (provided == null ? 0 : provided.bytes());
            for (Offer offer : offers) {
                bytes += offer.version.bytes();
            }
            return bytes;
        }

        @Override
        public void forEachPart(Consumer<@Nullable Object> visitor) {
            offers.forEach(offer -> visitor.accept(offer.script));
        }
    }

    private Catalogue(Interp in) {
        Version tcl = Version.of(in.isTcl9() ? "9.1.0" : "8.6.13");
        Version objects = Version.of(in.isTcl9() ? "1.3.0" : "1.1.0");
        provide("Tcl", tcl);
        provide("TclOO", objects);
        provide("tcl::oo", objects);
        provide("zlib", Version.of("2.0.1"));
        provide("tbcx", Version.of(TBCX_VERSION));
        if (in.isTcl9()) {
            provide("tcl", tcl);
        }
        prefersLatest = Installation.environment(in, "TCL_PKG_PREFER_LATEST") != null;
    }

    static Catalogue of(Interp in) {
        return in.state(Catalogue.class, Catalogue::new);
    }

    /** A package, which is entered if need be. */
    Known enter(String name) {
        Ambient.charge(0, 2 * BYTES_PER_PACKAGE);
        return packages.computeIfAbsent(name, absent -> new Known());
    }

    @Nullable
    Version provided(String name) {
        Known known = packages.get(name);
        return known == null ? null : known.provided;
    }

    void provide(String name, Version version) {
        Known known = enter(name);
        if (known.provided == null) {
            known.provided = version;
        } else if (known.provided.compareTo(version) != 0) {
            throw error(
                    "conflicting versions provided for package \"" + name + "\": " + known.provided.text + ", then "
                            + version.text,
                    "VERSIONCONFLICT");
        }
    }

    /** As an extension's index would, this offers {@code tbcx} again. */
    void forget(String name) {
        packages.remove(name);
        if (name.equals("tbcx")) {
            offer(name, Version.of(TBCX_VERSION), Value.of("package provide tbcx " + TBCX_VERSION));
        }
    }

    /** The script that loads a version, or the empty string. */
    Value scriptFor(String name, Version version) {
        Known known = packages.get(name);
        int index = known == null ? -1 : known.indexOf(version);
        return known == null || index < 0 ? Text.EMPTY : known.offers.get(index).script;
    }

    void offer(String name, Version version, Value script) {
        Known known = enter(name);
        int index = known.indexOf(version);
        if (index < 0) {
            known.offers.add(new Offer(version, script));
        } else {
            known.offers.set(index, new Offer(known.offers.get(index).version, script));
        }
    }

    /** The latest offer that will do, or the latest stable one if that is preferred; or null. */
    @Nullable
    Offer best(Known known, Requirements wanted) {
        Offer latest = null;
        Offer stable = null;
        for (Offer offer : known.offers) {
            if (wanted.admit(offer.version)) {
                latest = later(latest, offer);
                stable = offer.version.isStable() ? later(stable, offer) : stable;
            }
        }
        return stable == null || prefersLatest ? latest : stable;
    }

    private static Offer later(@Nullable Offer one, Offer other) {
        return one != null && one.version.compareTo(other.version) > 0 ? one : other;
    }

    static TclError error(String message, String code) {
        return new TclError(message, "TCL", "PACKAGE", code);
    }

    @Override
    public long ownBytes() {
        return 0;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(unknownHandler);
        packages.keySet().forEach(visitor);
        packages.values().forEach(visitor);
    }
}
