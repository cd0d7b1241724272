package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command whose first argument chooses another command. After a change, call {@link Namespaces#changed}. */
public final class Ensemble implements Command, Sized {
    /** Under 8.6's rules these work, but they make no abbreviation ambiguous, and errors leave them out. */
    private static final Set<String> ADDED_IN_9 = Set.of(
            "::tcl::array::for",
            "::tcl::info::constant",
            "::tcl::encoding::profiles",
            "::tcl::file::home",
            "::tcl::file::tempdir",
            "::tcl::file::tildeexpand",
            "::tcl::string::insert",
            "::tcl::dict::getdef",
            "::tcl::dict::getwithdefault",
            "::oo::InfoObject::creationid",
            "::oo::InfoObject::properties",
            "::oo::InfoClass::definitionnamespace",
            "::oo::InfoClass::properties");

    public final Namespace namespace;

    /** From each subcommand to the words that it stands for. If empty, the namespace's commands serve. */
    public TclDict map = TclDict.EMPTY;

    /** The subcommands. If empty, they are the map's keys, or else what the namespace exports. */
    public TclList subcommands = TclList.EMPTY;

    /** The names of the arguments that come before the subcommand. */
    public TclList parameters = TclList.EMPTY;

    public TclList unknownHandler = TclList.EMPTY;
    public boolean takesPrefixes = true;

    /** Its own entry, once it has one. */
    public @Nullable CommandEntry entry;

    private final Map<String, Route> routes = new HashMap<>();
    private int routesEpoch;

    /** An ensemble of what a namespace exports. */
    public Ensemble(Namespace namespace) {
        this.namespace = namespace;
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        int at = 1 + parameters.size();
        if (words.length <= at) {
            throw TclError.usage(words, (parameters.isEmpty() ? "" : parameters + " ") + "subcommand ?arg ...?");
        }
        Route route = knownRoute(in, words);
        if (route != null) {
            return dispatch(in, route, words);
        }
        String name = resolve(words[at].text());
        if (name == null && !unknownHandler.isEmpty()) {
            ListBuilder question =
                    new ListBuilder().addAll(unknownHandler).add(entry == null ? words[0].text() : entry.fullName());
            TclList answer = in.call(question.addAll(TclList.copyOf(words, 1, words.length))
                            .toList()
                            .toArray())
                    .asList();
            if (!answer.isEmpty()) {
                return dispatch(in, answer, words[at].text(), words, false);
            }
            name = resolve(words[at].text());
        }
        if (name == null) {
            throw unknown(words[at].text());
        }
        return dispatch(in, targetOf(name), name, words, true);
    }

    /** Where a subcommand leads, as last found. */
    private record Route(TclList target, CommandEntry entry, String calledAs, Value shown) {}

    private Value dispatch(Interp in, Route route, Value[] words) {
        Value[] call = callOf(route.target, words);
        int at = 1 + parameters.size();
        if (route.entry.builtin != null && route.target.size() == 1) {
            call[0] = route.shown;
        } else {
            in.scripts.rewrite = new Scripts.Rewrite(call, route.target.size() + at - 1, route.shown.text());
        }
        return in.callLater(route.entry, call);
    }

    private Value dispatch(Interp in, TclList target, String name, Value[] words, boolean isLasting) {
        int at = 1 + parameters.size();
        CommandEntry found = target.isEmpty()
                ? null
                : in.namespaces.findCommand(namespace, target.get(0).text());
        if (found == null) {
            return in.callLater(callOf(target, words));
        }
        String shown = words[0] + " " + (at > 1 ? TclList.copyOf(words, 1, at) + " " : "") + name;
        Route route = new Route(target, found, words[0].text(), Value.of(shown));
        if (isLasting && at == 1) {
            routes.put(name, route);
        }
        return dispatch(in, route, words);
    }

    private Value[] callOf(TclList target, Value[] words) {
        int at = 1 + parameters.size();
        Value[] call = new Value[target.size() + words.length - 2];
        target.copyTo(0, target.size(), call, 0);
        System.arraycopy(words, 1, call, target.size(), at - 1);
        System.arraycopy(words, at + 1, call, target.size() + at - 1, words.length - at - 1);
        return call;
    }

    private @Nullable Route knownRoute(Interp in, Value[] words) {
        if (routesEpoch != in.namespaces.epoch) {
            routes.clear();
            routesEpoch = in.namespaces.epoch;
        }
        Route route = routes.get(words[1].text());
        boolean holds = route != null
                && !route.entry.isDeleted
                && words[0].is(route.calledAs)
                && (!map.isEmpty() || !subcommands.isEmpty() || isExported(words[1].text()));
        return holds ? route : null;
    }

    /** The subcommand that a word stands for, or null. */
    public @Nullable String resolve(String word) {
        if (subcommands.isEmpty()
                && (map.isEmpty() ? namespace.commands.containsKey(word) && isExported(word) : map.get(word) != null)) {
            return word;
        }
        List<String> names = names();
        List<String> fitting = names.contains(word)
                ? List.of(word)
                : names.stream()
                        .filter(name -> takesPrefixes && name.startsWith(word))
                        .toList();
        return fitting.size() == 1 ? fitting.get(0) : null;
    }

    /** The words that a subcommand stands for. */
    public TclList targetOf(String name) {
        Value mapped = map.get(name);
        return mapped != null ? mapped.asList() : TclList.of(Value.of(namespace.qualify(name)));
    }

    private List<String> names() {
        Ambient.charge(subcommands.size() + map.size() + namespace.commands.size(), 0);
        TclList listed = subcommands.isEmpty() ? map.asList() : subcommands;
        Stream<String> names = listed.isEmpty()
                ? namespace.commands.keySet().stream().filter(this::isExported)
                : IntStream.range(0, listed.size())
                        .filter(i -> i % 2 == 0 || !subcommands.isEmpty())
                        .mapToObj(i -> listed.get(i).text());
        return names.filter(name -> Ambient.isTcl9() || !ADDED_IN_9.contains(namespace.qualify(name)))
                .distinct()
                .sorted()
                .toList();
    }

    private boolean isExported(String name) {
        for (String pattern : namespace.exports) {
            if (pattern.equals("*") || Glob.matches(pattern, name)) {
                return true;
            }
        }
        return false;
    }

    private TclError unknown(String word) {
        List<String> names = names();
        String choices = names.size() == 2 ? names.get(0) + ", or " + names.get(1) : Choices.enumerate(names);
        String message = names.isEmpty()
                ? "unknown subcommand \"" + word + "\": namespace " + namespace.fullName
                        + " does not export any commands"
                : "unknown " + (takesPrefixes ? "or ambiguous " : "") + "subcommand \"" + word + "\": must be "
                        + choices;
        return new TclError(message, "TCL", "LOOKUP", "SUBCOMMAND", word);
    }

    @Override
    public long ownBytes() {
        return 48 + 160L * routes.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        routes.values().removeIf(route -> route.entry.isDeleted);
        List.of(map, subcommands, parameters, unknownHandler).forEach(visitor);
    }
}
