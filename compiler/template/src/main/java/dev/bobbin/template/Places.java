package dev.bobbin.template;

import dev.bobbin.backend.Source;
import dev.bobbin.template.misc.Misc;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files of groups, on the file system, the class path or in a jar. */
final class Places {
    private Places() {}

    /** A file or folder, or else a resource of the class path; or null. */
    static @Nullable URL find(String name, boolean isFolder, STGroup finder) {
        File file = new File(name);
        if (isFolder ? file.isDirectory() : file.exists()) {
            return parse(file.getAbsoluteFile().toPath().normalize().toUri().toString());
        }
        return finder.getURL(name);
    }

    static URL parse(String url) {
        try {
            return new URL(url);
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException("not a URL: " + url, e);
        }
    }

    /** A folder's address with no slash at its end. */
    static URL bare(URL folder) {
        String url = folder.toString();
        return url.endsWith("/") && !url.endsWith("!/") && folder.getPath().length() > 1
                ? parse(url.substring(0, url.length() - 1))
                : folder;
    }

    static URL within(URL folder, String path) {
        String base = folder.toString();
        String encoded = URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        try {
            return new URL(parse(base.endsWith("/") ? base : base + "/"), "./" + encoded);
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException("not a path: " + path, e);
        }
    }

    static URL parent(URL file) {
        return bare(parse(file.toString().substring(0, file.toString().lastIndexOf('/') + 1)));
    }

    static String lastPart(URL url) {
        return Misc.getFileName(URLDecoder.decode(url.getPath().replace("+", "%2B"), StandardCharsets.UTF_8));
    }

    static boolean exists(URL url) {
        try {
            url.openStream().close();
            return true;
        } catch (IOException | IllegalArgumentException absent) {
            return false;
        }
    }

    /** The text of a file, or null if it cannot be read, which is reported. */
    static @Nullable Source read(STGroup group, URL url, String name) {
        Reporter reporter = new Reporter(group);
        try (InputStream in = url.openStream()) {
            Charset charset = Charset.forName(group.encoding);
            byte[] bytes = in.readNBytes(Source.MAX_BYTES + 1);
            try {
                return Source.read(name, new ByteArrayInputStream(bytes), charset);
            } catch (CompileException e) {
                reporter.cannotRead(name, e);
                // StringTemplate replaces such bytes, and they may well be in a comment.
                return e.code() == ErrorCode.BAD_CHARSET
                        ? Source.of(name, new String(bytes, Source.charsetOf(bytes, charset)))
                        : null;
            }
        } catch (IOException | IllegalArgumentException e) {
            reporter.cannotRead(name, e);
            return null;
        }
    }

    /** The paths of all files under a folder, relative to it and in order. */
    static List<String> list(URL folder) throws IOException {
        if (folder.openConnection() instanceof JarURLConnection jar) {
            String entry = Objects.toString(jar.getEntryName(), "");
            String start = entry.isEmpty() || entry.endsWith("/") ? entry : entry + "/";
            JarURLConnection whole = (JarURLConnection)
                    parse("jar:" + jar.getJarFileURL() + "!/").openConnection();
            whole.setUseCaches(false);
            try (JarFile file = whole.getJarFile()) {
                return file.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(start))
                        .map(name -> name.substring(start.length()))
                        .sorted()
                        .toList();
            }
        }
        try {
            Path root = Path.of(folder.toURI()).toRealPath();
            try (Stream<Path> files = Files.walk(root)) {
                return files.filter(Files::isRegularFile)
                        .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                        .sorted()
                        .toList();
            }
        } catch (URISyntaxException | FileSystemNotFoundException e) {
            throw new IOException("its files cannot be listed", e);
        }
    }
}
