package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher in a miniature checkout, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String SET_UP = """
            mkdir -p jdk/bin tools 'check out/vm-core/src/main' 'check out/jmh/src/main'
            cp '%s/bobbin' 'check out/'
            ln -s '../check out/bobbin' tools/link
            cat >tools/mvn <<'END'
            #!/bin/sh
            echo build >>../log
            cat
            echo noise
            sleep "${BUILD_SECONDS:-0}"
            case $* in *jmh*) echo >jmh/target/benchmarks.jar ;; *) echo >compiler/cli/target/bobbin.jar ;; esac
            exit "${BUILD_STATUS:-0}"
            END
            cat >jdk/bin/java <<'END'
            #!/bin/sh
            case $* in *-Xshare:dump*) [ -z "$NO_ARCHIVE" ] && echo archive >"${1#*=}"; exit ;; esac
            printf '[%%s]' "$@"
            cat
            exit "${JAVA_STATUS:-0}"
            END
            chmod +x tools/mvn jdk/bin/java
            export JAVA_HOME="$PWD/jdk" PATH="$PWD/tools:$PATH"
            source='check out/vm-core/src/main/A.java'
            jar='check out/compiler/cli/target/bobbin.jar'
            echo one >"$source"
            : >log
            b() { tools/link eval 1; }
            """.formatted(System.getProperty("bobbin.root"));

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            b && b                                                      | 1
            b && echo two >"$source" && b && b                          | 2
            b && rm "$source" && b && b                                 | 2
            b && rm "$jar" && b                                         | 2
            touch -t 209901010000 "$source" && b && b                   | 1
            b && echo two >"$source" && sleep 1 && touch "$jar" && b    | 1
            ! (export BUILD_STATUS=1; b) && b && b                      | 2
            export BUILD_SECONDS=1; b & b && wait $!                    | 1
            mkdir 'check out/target'; sh -c 'echo $$' >'check out/target/launcher.lock'; b | 1
            """)
    void buildsOnlyWhenItMust(String script, int builds) throws IOException, InterruptedException {
        Outcome outcome = Outcome.ofShell(SET_UP + script, folder);
        assertEquals(0, outcome.exitCode(), outcome::toString);
        assertEquals(builds, Files.readAllLines(folder.resolve("log")).size(), outcome::toString);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            echo piped | link run - 'a b' ''        # 0 # bobbin.jar][run][-][a b][]piped
            JAVA_OPTS='-Xmx8m *' link eval '*'      # 0 # [-Xmx8m][*][-jar]
            cd 'check out'; sh bobbin eval 1        # 0 # [-XX:SharedArchiveFile=
            NO_ARCHIVE=1 link eval 1                # 0 # =allow][-jar]
            JAVA_STATUS=3 link eval 1               # 3 # [eval][1]
            JAVA_STATUS=1 link bench Fib --check    # 1 # /check out/jmh/target/benchmarks.jar][Fib][--check]
            link bench                              # 0 # [-Dbobbin.root=/
            link bench --help                       # 0 # bobbin.jar][bench][--help]
            JAVA_HOME=/nowhere link eval 1 2>&1     # 1 # JAVA_HOME is /nowhere
            """)
    void passesEverythingOn(String script, int exitCode, String part) throws IOException, InterruptedException {
        Outcome outcome = Outcome.ofShell(SET_UP + script, folder);
        assertEquals(exitCode, outcome.exitCode(), outcome::toString);
        assertTrue(outcome.out().contains(part) && !outcome.out().contains("noise"), outcome::toString);
    }
}
