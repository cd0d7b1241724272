package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a font, whose parts may come in Tk's order or in that of CSS, and writes it afresh for CSS. */
final class Fonts {
    private static final int LONGEST = 200;
    private static final Pattern ALLOWED = Pattern.compile("[\\p{L}\\p{N} ,./%'\"{}_-]*+");
    private static final Pattern TOKEN = Pattern.compile(",|[^ ,'\"{}]++");
    private static final Pattern WEIGHT = Pattern.compile("bold|bolder|lighter|[1-9]00");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_-]++");
    private static final String NUMBER = "[0-9]{1,4}(?:\\.[0-9]{1,20})?";
    private static final Pattern SIZE =
            Pattern.compile("-?(" + NUMBER + ")(px|pt|em|rem|%)?(/" + NUMBER + "(?:px|pt|em|rem|%)?)?");
    private static final Pattern NAMED_SIZE = Pattern.compile("(xx?-)?(small|large)|medium|smaller|larger");
    private static final Set<String> GENERIC =
            Set.of("serif", "sans-serif", "monospace", "cursive", "fantasy", "system-ui");

    private final List<String> families = new ArrayList<>();
    private final List<String> family = new ArrayList<>();
    private String slant = "";
    private String weight = "";
    private String size = "";

    private Fonts() {}

    /** A value for the property {@code font}, or empty for the default. */
    static String check(String given) {
        if (given.length() > LONGEST || !ALLOWED.matcher(given).matches()) {
            throw wrong(given);
        }
        List<String> tokens =
                TOKEN.matcher(given).results().map(MatchResult::group).toList();
        Ambient.charge(64L * tokens.size(), 0);
        // In "700 16px serif" the first number is a weight, but in "serif 100" it is the size.
        boolean hasNumericWeight =
                tokens.stream().filter(SIZE.asMatchPredicate()).count() > 1;
        Fonts font = new Fonts();
        for (String token : tokens) {
            if (!font.add(token, hasNumericWeight)) {
                throw wrong(given);
            }
        }
        return tokens.isEmpty() ? "" : font.finish();
    }

    private boolean add(String token, boolean hasNumericWeight) {
        String word = token.toLowerCase(Locale.ROOT);
        Matcher number = SIZE.matcher(word);
        boolean isNumber = number.matches();
        if (WEIGHT.matcher(word).matches() && (!isNumber || (hasNumericWeight && weight.isEmpty()))) {
            weight = word + " ";
        } else if (isNumber) {
            if (!size.isEmpty()) {
                return false;
            }
            size = number.group(1)
                    + Objects.requireNonNullElse(number.group(2), "px")
                    + Objects.requireNonNullElse(number.group(3), "");
        } else if (size.isEmpty()
                && family.isEmpty()
                && NAMED_SIZE.matcher(word).matches()) {
            size = word;
        } else if (word.equals("italic") || word.equals("oblique")) {
            slant = word + " ";
        } else if (!word.equals(",") && !word.equals("normal") && !(word.equals("roman") && family.isEmpty())) {
            family.add(token);
            return NAME.matcher(token).matches();
        }
        endFamily();
        return true;
    }

    private void endFamily() {
        String name = String.join(" ", family);
        String generic = name.toLowerCase(Locale.ROOT);
        if (!name.isEmpty()) {
            families.add(GENERIC.contains(generic) ? generic : '"' + name + '"');
        }
        family.clear();
    }

    private String finish() {
        endFamily();
        if (families.stream().noneMatch(GENERIC::contains)) {
            families.add("system-ui");
        }
        return slant + weight + (size.isEmpty() ? "1em" : size) + " " + String.join(", ", families);
    }

    private static TclError wrong(String given) {
        return new TclError("bad font '" + given + "'; give a family, a size and styles, as in \"Georgia 18 bold\"");
    }
}
