package dev.bobbin.template;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.template.codegen.Names;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.compiler.FormalArgument;
import dev.bobbin.template.compiler.STException;
import dev.bobbin.template.misc.ErrorManager;
import dev.bobbin.template.misc.Misc;
import dev.bobbin.template.runtime.GroupState;
import dev.bobbin.template.runtime.Imports;
import dev.bobbin.template.runtime.Insides;
import dev.bobbin.template.runtime.Settings;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Templates and dictionaries that call one another, with the renderers and adaptors that they use. Any number of
 * threads may share a group. One that is read from a file or a text loads when it is first asked for something.
 */
@SuppressWarnings("NonFinalStaticField")
public class STGroup {
    // First, since the default group is made below.
    static {
        Insides.offerGroups(new Insides.OfGroup() {
            @Override
            public GroupState state(STGroup group) {
                return group.state;
            }
        });
    }

    /** What the name of a group file ends with. */
    public static final String GROUP_FILE_EXTENSION = ".stg";

    /** What the name of a template file ends with. */
    public static final String TEMPLATE_FILE_EXTENSION = ".st";

    /** As a dictionary's value, this very object stands for the key that was asked for. */
    public static final String DICT_KEY = String.valueOf(new char[] {'k', 'e', 'y'});

    /** The key of the value that a dictionary gives for keys which it lacks. */
    public static final String DEFAULT_KEY = "default";

    /** What a group has until it is given a listener. */
    public static final ErrorManager DEFAULT_ERR_MGR = new ErrorManager();

    /** Has no effect, since debugging is left out. */
    public static boolean verbose;

    /** Has no effect, since debugging is left out. */
    public static boolean trackCreationEvents;

    /** The group of {@link ST#ST(String)}. */
    public static STGroup defaultGroup = new STGroup();

    /** The charset of its files, unless they start with a byte order mark. */
    public String encoding = StandardCharsets.UTF_8.name();

    /** What an expression starts with. */
    public char delimiterStartChar;

    /** What an expression ends with. */
    public char delimiterStopChar;

    /** Whether a map's elements are its values, as opposed to its keys. */
    public boolean iterateAcrossValues;

    /** Holds its listener. */
    public ErrorManager errMgr = DEFAULT_ERR_MGR;

    private final GroupState state = new GroupState(getClass());

    final Catalog catalog = new Catalog(state);

    /** An empty group. */
    public STGroup() {
        this('<', '>');
    }

    /** An empty group with its own delimiters. */
    public STGroup(char delimiterStartChar, char delimiterStopChar) {
        this.delimiterStartChar = delimiterStartChar;
        this.delimiterStopChar = delimiterStopChar;
    }

    /** A new instance of a template, or null if there is no such template. */
    public @Nullable ST getInstanceOf(@Nullable String name) {
        CompiledST template = name == null ? null : lookupTemplate(state.isStock() ? name : Names.full(name));
        return template == null ? null : createStringTemplate(template);
    }

    /** Whether this group or an import has a template. */
    public boolean isDefined(String name) {
        return lookupTemplate(name) != null;
    }

    /** A template of this group, or else of its imports, depth first; or null. */
    public @Nullable CompiledST lookupTemplate(String name) {
        return catalog.lookup(this, name);
    }

    /** A template that this group has loaded, by its full name; or null. */
    public @Nullable CompiledST rawGetTemplate(String name) {
        return catalog.template(name);
    }

    /** The full names of this group's own templates, subtemplates and regions. */
    public Set<String> getTemplateNames() {
        load();
        return new HashSet<>(catalog.templates().keySet());
    }

    /** Whether this group has a dictionary of its own. */
    public boolean isDictionary(String name) {
        return rawGetDictionary(name) != null;
    }

    /** A dictionary of this group's own, or null. */
    public @Nullable Map<String, Object> rawGetDictionary(String name) {
        load();
        return catalog.dictionaries.get(name);
    }

    /** Defines a template with no parameters. At a syntax error it tells the listener and gives null. */
    public @Nullable CompiledST defineTemplate(String name, String template) {
        return Definer.define(this, name, List.of(), template);
    }

    /**
     * Defines a template whose parameters are listed as {@code "a,b"}.
     *
     * @throws STException at a syntax error, after telling the listener
     */
    public CompiledST defineTemplate(String name, String parameters, String template) {
        List<String> names =
                parameters.isBlank() ? List.of() : List.of(parameters.trim().split(" *, *", -1));
        CompiledST defined = Definer.define(this, name, names, template);
        if (defined == null) {
            throw new STException();
        }
        return defined;
    }

    /** Forgets a template, by its full name. */
    public void undefineTemplate(String name) {
        catalog.remove(name);
    }

    /** Defines a dictionary, or replaces one. The map is not copied. */
    public void defineDictionary(String name, Map<String, Object> mapping) {
        catalog.dictionaries.put(name, mapping);
    }

    /** Has what this group lacks sought in another, after its earlier imports. */
    public void importTemplates(@Nullable STGroup group) {
        if (group != null) {
            catalog.addImport(group, false);
        }
    }

    /** The groups that it imports directly. */
    public List<STGroup> getImportedGroups() {
        return catalog.imports();
    }

    /** Reads the group now, if it has a file or a text and has not read that yet. */
    public void load() {}

    /** Gives a template that is not loaded yet, by its full name; or null. For subclasses. */
    protected @Nullable CompiledST load(String name) {
        load();
        return rawGetTemplate(name);
    }

    /** Adds what a group file defines, under a folder such as {@code /}. */
    public void loadGroupFile(String prefix, String url) {
        Importer.loadGroupFile(this, prefix, url, url);
    }

    /** Forgets all that it and its imports have loaded, and the imports that its file named. */
    public void unload() {
        List<STGroup> imported = new ArrayList<>();
        Imports.of(this).forEach(imported::add);
        catalog.clear();
        imported.forEach(group -> group.catalog.clear());
    }

    /** Has values of a type, in this group and its present imports, written by a renderer. */
    public <T> void registerRenderer(Class<T> type, AttributeRenderer<? super T> renderer) {
        registerRenderer(type, renderer, true);
    }

    /** As {@link #registerRenderer(Class, AttributeRenderer)}, in the imports only if {@code recursive}. */
    public <T> void registerRenderer(Class<T> type, AttributeRenderer<? super T> renderer, boolean recursive) {
        state.register(boxed(type, "renderer"), renderer);
        if (recursive) {
            load();
            for (STGroup imported : Imports.of(this)) {
                imported.registerRenderer(type, renderer, false);
                imported.load();
            }
        }
    }

    /** The renderer of a type's most specific supertype that has one, or null. */
    @SuppressWarnings("unchecked") // As registered.
    public <T> @Nullable AttributeRenderer<? super T> getAttributeRenderer(Class<T> type) {
        return (AttributeRenderer<? super T>) state.renderer(type);
    }

    /** Has the properties of a type read by an adaptor. */
    public <T> void registerModelAdaptor(Class<T> type, ModelAdaptor<? super T> adaptor) {
        state.register(boxed(type, "ModelAdaptor"), adaptor);
    }

    /** The adaptor of a type's most specific supertype that has one. */
    @SuppressWarnings("unchecked") // As registered.
    public <T> ModelAdaptor<? super T> getModelAdaptor(Class<T> type) {
        return (ModelAdaptor<? super T>) state.adaptor(type);
    }

    private static Class<?> boxed(Class<?> type, String what) {
        if (type.isPrimitive()) {
            throw new IllegalArgumentException(
                    "can't register " + what + " for primitive type " + type.getSimpleName());
        }
        return type;
    }

    /** Makes every instance of this group. For subclasses. */
    public ST createStringTemplate(CompiledST impl) {
        return new ST(this, impl);
    }

    /** Who is told of its errors. */
    public STErrorListener getListener() {
        return errMgr.listener;
    }

    /** Sets who is told of its errors. */
    public void setListener(STErrorListener listener) {
        errMgr = new ErrorManager(listener);
    }

    /**
     * Has the first error thrown, with its place in the file, and no listener told: a {@link CompileException} from
     * loading, and a {@link RunException} from rendering. Set it before the group loads.
     */
    public STGroup setStrict(boolean strict) {
        state.change(s -> new Settings(strict, s.escapesHtml(), s.readable(), s.limits(), s.options()));
        return this;
    }

    /** Has every value escaped for HTML, once and with its quotes, and the templates' own text left as it is. */
    public STGroup setEscapeHtml(boolean escapes) {
        state.change(s -> new Settings(s.strict(), escapes, s.readable(), s.limits(), s.options()));
        return this;
    }

    /** Lets templates read the getters and fields only of these types and their subtypes; null allows all. */
    public STGroup setReadableClasses(@Nullable Collection<? extends Class<?>> types) {
        Set<Class<?>> copy = types == null ? null : Set.copyOf(types);
        state.change(s -> new Settings(s.strict(), s.escapesHtml(), copy, s.limits(), s.options()));
        return this;
    }

    /** What each render may use. At first {@link Limits#defaults()}, with templates nesting 10,000 deep. */
    public Limits getLimits() {
        return state.settings().limits();
    }

    /** Sets what each render may use. */
    public STGroup setLimits(Limits limits) {
        state.change(s -> new Settings(s.strict(), s.escapesHtml(), s.readable(), limits, s.options()));
        return this;
    }

    /** Sets the encoding of the templates that it compiles from now on. */
    public STGroup setCompileOptions(CompileOptions options) {
        options.encodingWithoutHosts("register a renderer or a model adaptor");
        state.change(s -> new Settings(s.strict(), s.escapesHtml(), s.readable(), s.limits(), options));
        return this;
    }

    /**
     * All its templates and dictionaries and those of its imports, as one program for {@link STGroupCompiled}.
     *
     * @throws CompileException if a dictionary holds a value that a group file could not
     */
    public Program toProgram() {
        return ImageWriter.write(this);
    }

    /** Writes {@link #toProgram()} as a compiled file. If that fails, any old file is left as it was. */
    public void save(Path file) throws IOException {
        toProgram().save(file);
    }

    /** Loads every template that it could ever give. */
    void loadEverything() {
        load();
    }

    /** Its name. */
    public String getName() {
        return "<no name>;";
    }

    /** The name of its file, or null. */
    public @Nullable String getFileName() {
        return null;
    }

    /** The folder that its imports are sought in, or null. */
    public @Nullable URL getRootDirURL() {
        return null;
    }

    /** A resource of the class path, or null. */
    public @Nullable URL getURL(String fileName) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        URL url = context == null ? null : context.getResource(fileName);
        return url != null ? url : getClass().getResource("/" + fileName);
    }

    /** Its own templates, in the syntax of a group file. */
    public String show() {
        load();
        StringBuilder text = new StringBuilder(getImportedGroups().isEmpty() ? "" : " : " + getImportedGroups());
        catalog.templates().forEach((name, template) -> {
            if (!template.isAnonSubtemplate) {
                Map<String, FormalArgument> parameters = template.formalArguments;
                text.append(name, name.lastIndexOf('/') + 1, name.length()).append('(');
                text.append(
                        parameters == null ? "" : Misc.join(parameters.values().iterator(), ","));
                text.append(String.join(Misc.newline, ") ::= <<", template.template, ">>", ""));
            }
        });
        return text.toString();
    }

    @Override
    public String toString() {
        return getName();
    }
}
