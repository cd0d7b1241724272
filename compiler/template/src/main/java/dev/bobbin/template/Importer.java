package dev.bobbin.template;

import dev.bobbin.backend.Source;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.misc.Misc;
import dev.bobbin.template.runtime.GroupState;
import dev.bobbin.template.syntax.GroupParser;
import dev.bobbin.template.syntax.Passage;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import java.io.File;
import java.net.URL;
import java.util.List;

/** Reads group and template files into groups, and makes the groups that they import. */
final class Importer {
    private Importer() {}

    /** Ends the reading of a group file. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned(String reason) {
            super(reason);
        }
    }

    /** Reads a group file that positions call {@code name}. */
    static void loadGroupFile(STGroup group, String prefix, String url, String name) {
        Source source = Places.read(group, Places.parse(url), name);
        if (source != null) {
            group.catalog.family.putIfAbsent(keyOf(url, group), group);
            loadGroup(group, prefix, source);
        }
    }

    static void loadGroup(STGroup group, String prefix, Source source) {
        try {
            synchronized (group.catalog) {
                GroupParser.parse(source, new Definer(group, prefix));
            }
        } catch (Abandoned e) {
            new Reporter(group).cannotRead(source.name(), e);
        }
    }

    /** Reads a file that holds the definition of the template {@code name}. */
    static void loadTemplateFile(STGroup group, String prefix, String name, Source source) {
        GroupParser.parse(source, new Definer(group, prefix) {
            @Override
            public void template(Position at, String defined, List<Formal> parameters, Passage body) {
                if (defined.equals(name)) {
                    super.template(at, name, parameters, body);
                } else {
                    report(ErrorType.SYNTAX_ERROR, at, "this file must define template " + name + ", not " + defined);
                }
            }

            @Override
            public void importFrom(Position at, String path) {
                report(ErrorType.SYNTAX_ERROR, at, "a template file cannot import");
            }
        });
    }

    static void importInto(STGroup group, Position at, String path) {
        Reporter reporter = new Reporter(group);
        URL root = group.getRootDirURL();
        if (group instanceof STGroupDir) {
            String reason = "a group file within a folder cannot import";
            throw reporter.isStrict() ? new CompileException(ErrorCode.SYNTAX, reason, at) : new Abandoned(reason);
        }
        URL url = root == null ? null : Places.within(root, path);
        String name = new File(new File(at.file()).getParent(), path).getPath();
        if (url != null && !Places.exists(url)) {
            url = Places.find(path, false, group);
            name = path;
        }
        if (url == null && root != null && !path.endsWith(STGroup.TEMPLATE_FILE_EXTENSION) && !reporter.isStrict()) {
            throw new Abandoned("no such import: " + path);
        } else if (url == null) {
            reporter.report(ErrorType.CANT_IMPORT, at, path);
            return;
        }
        String key = keyOf(url.toString(), group);
        STGroup imported = group.catalog.family.get(key);
        if (imported == null) {
            imported = open(group, url, name);
            group.catalog.family.put(key, imported);
        }
        group.catalog.addImport(imported, true);
    }

    private static String keyOf(String url, STGroup group) {
        return "" + group.delimiterStartChar + group.delimiterStopChar + url;
    }

    private static STGroup open(STGroup importer, URL url, String name) {
        char start = importer.delimiterStartChar;
        char stop = importer.delimiterStopChar;
        boolean isTemplate = name.endsWith(STGroup.TEMPLATE_FILE_EXTENSION);
        STGroup group;
        if (name.endsWith(STGroup.GROUP_FILE_EXTENSION)) {
            STGroupFile file = new STGroupFile(url, importer.encoding, start, stop);
            file.sourceName = name;
            group = file;
        } else if (isTemplate) {
            group = new STGroup(start, stop);
            group.encoding = importer.encoding;
        } else {
            STGroupDir folder = new STGroupDir(url, importer.encoding, start, stop);
            folder.sourceName = name;
            group = folder;
        }
        group.errMgr = importer.errMgr;
        group.catalog.family = importer.catalog.family;
        GroupState.of(group).change(settings -> GroupState.of(importer).settings());
        Source source = isTemplate ? Places.read(group, url, name) : null;
        if (source != null) {
            loadTemplateFile(group, "/", Misc.getFileNameNoSuffix(name), source);
        }
        return group;
    }
}
