package dev.bobbin.tcl.io;

import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The permission bits of a file. */
public final class Permissions {
    /** Those of a new file, before the process's mask. */
    public static final int USUAL = 0666;

    private static final String LETTERS = "rwxrwxrwx";

    private Permissions() {}

    static FileAttribute<?>[] attributes(Path path, int bits) {
        if (bits == USUAL || !path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return new FileAttribute<?>[0];
        }
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < LETTERS.length(); i++) {
            letters.append((bits & (0400 >> i)) != 0 ? LETTERS.charAt(i) : '-');
        }
        return new FileAttribute<?>[] {
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(letters.toString()))
        };
    }

    /** The bits that a number asks for. Here a leading zero means octal even in Tcl 9. */
    public static int ofNumber(Value given) {
        return given.text().matches("0[0-7]{1,5}") ? Integer.parseInt(given.text(), 8) : given.asInt();
    }

    /** The bits that a number, {@code rwxr-x---} or {@code u+x,go-w} asks for, given those that a file has. */
    public static int parse(Value given, int current) {
        String text = given.text();
        if (given.number() instanceof IntValue) {
            return ofNumber(given);
        } else if (text.matches("[r-][w-][xsS-][r-][w-][xsS-][r-][w-][xtT-]")) {
            int bits = 0;
            for (int i = 0; i < text.length(); i++) {
                bits |= Character.isLowerCase(text.charAt(i)) ? 0400 >> i : 0;
                bits |= "sStT".indexOf(text.charAt(i)) >= 0 ? 04000 >> (i / 3) : 0;
            }
            return bits;
        }
        int bits = current;
        for (String clause : text.split(",", -1)) {
            Matcher parts = Pattern.compile("([ugoa]*+)([-+=])([rwxst]*+)").matcher(clause);
            if (!parts.matches()) {
                throw new TclError("unknown permission string format \"" + text + '"', "TCL", "VALUE", "PERMISSION");
            }
            int who = parts.group(1).isEmpty() ? 07777 : union(parts.group(1), "ugoa", 04700, 02070, 01007, 07777);
            int what = who & union(parts.group(3), "rwxst", 0444, 0222, 0111, 06000, 01000);
            bits = switch (parts.group(2)) {
                case "+" -> bits | what;
                case "-" -> bits & ~what;
                default -> (bits & ~who) | what;
            };
        }
        return bits;
    }

    private static int union(String letters, String known, int... masks) {
        return letters.chars().map(letter -> masks[known.indexOf(letter)]).reduce(0, (a, b) -> a | b);
    }
}
