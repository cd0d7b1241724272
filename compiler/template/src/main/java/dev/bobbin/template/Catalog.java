package dev.bobbin.template;

import dev.bobbin.template.codegen.Names;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.runtime.GroupState;
import dev.bobbin.template.runtime.Imports;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * What a group holds. Its lock is held while the group loads, so no thread sees half a group; a look-up that has been
 * answered before takes no lock.
 */
final class Catalog {
    /** Names may come from data, so the answers are bounded. */
    private static final int MOST_ANSWERS = 1 << 14;

    final Map<String, Map<String, Object>> dictionaries = new ConcurrentHashMap<>();

    private final GroupState state;
    private final Map<String, CompiledST> templates = new LinkedHashMap<>();
    private final Map<String, Answer> answers = new ConcurrentHashMap<>();
    private final List<STGroup> imports = new CopyOnWriteArrayList<>();
    private final List<STGroup> importsOfFile = new ArrayList<>();
    private final Set<String> begun = new HashSet<>();
    private int subtemplates;
    private volatile boolean isLoaded;

    /** Every group that the files of one root import, by place and delimiters, so that each is made once. */
    Map<String, STGroup> family = new ConcurrentHashMap<>();

    private record Answer(int epoch, @Nullable CompiledST template) {}

    Catalog(GroupState state) {
        this.state = state;
    }

    @Nullable
    CompiledST lookup(STGroup group, String name) {
        int epoch = GroupState.epoch();
        Answer answer = answers.get(name);
        if (answer == null || answer.epoch != epoch) {
            answer = new Answer(epoch, search(group, Names.full(name)));
            if (answers.size() >= MOST_ANSWERS) {
                answers.clear();
            }
            answers.put(name, answer);
        }
        return answer.template;
    }

    private static @Nullable CompiledST search(STGroup group, String name) {
        CompiledST own = group.catalog.own(group, name);
        return own != null ? own : imported(group, name);
    }

    static @Nullable CompiledST imported(STGroup group, String name) {
        return Imports.lookup(group, Catalog::ask, name);
    }

    private static @Nullable CompiledST ask(STGroup group, String name) {
        return GroupState.of(group).isStock() ? group.catalog.own(group, name) : group.lookupTemplate(name);
    }

    private synchronized @Nullable CompiledST own(STGroup group, String name) {
        CompiledST found = group.rawGetTemplate(name);
        found = found != null ? found : group.load(name);
        state.answering();
        return found;
    }

    synchronized @Nullable CompiledST template(String name) {
        return templates.get(name);
    }

    synchronized Map<String, CompiledST> templates() {
        return new LinkedHashMap<>(templates);
    }

    synchronized void put(String name, CompiledST template) {
        templates.put(name, template);
        state.changed();
    }

    synchronized void remove(String name) {
        templates.remove(name);
        state.changed();
    }

    synchronized int nextSubtemplate() {
        return ++subtemplates;
    }

    List<STGroup> imports() {
        return Collections.unmodifiableList(imports);
    }

    synchronized void addImport(STGroup group, boolean isOfFile) {
        imports.add(group);
        if (isOfFile) {
            importsOfFile.add(group);
        }
        state.changed();
    }

    /** Runs what loads the whole group, unless that has been done. */
    void loadOnce(Runnable loader) {
        if (!isLoaded) {
            synchronized (this) {
                isLoaded |= readOnce("", loader);
            }
        }
    }

    /** Reads a file unless that has been begun, and says whether it did. A strict group that fails keeps none of it. */
    synchronized boolean readOnce(String file, Runnable reader) {
        if (!begun.add(file)) {
            return false;
        }
        int knownTemplates = templates.size();
        Set<String> knownDictionaries = Set.copyOf(dictionaries.keySet());
        try {
            reader.run();
            return true;
        } catch (RuntimeException e) {
            begun.remove(file);
            templates.keySet().stream().skip(knownTemplates).toList().forEach(templates::remove);
            dictionaries.keySet().retainAll(knownDictionaries);
            forgetImportsOfFile();
            throw e;
        }
    }

    synchronized void clear() {
        templates.clear();
        dictionaries.clear();
        begun.clear();
        family.clear();
        subtemplates = 0;
        isLoaded = false;
        forgetImportsOfFile();
    }

    private void forgetImportsOfFile() {
        importsOfFile.forEach(imports::remove);
        importsOfFile.clear();
        state.changed();
    }
}
