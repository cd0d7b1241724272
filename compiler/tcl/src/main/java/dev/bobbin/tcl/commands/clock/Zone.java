package dev.bobbin.tcl.commands.clock;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A time zone, with the name that {@code %Z} gives if that never changes. */
record Zone(ZoneId id, @Nullable String fixedName) {
    private static final Pattern OFFSET = Pattern.compile("[-+]\\d\\d(:?\\d\\d){0,2}");
    private static final Pattern POSIX = Pattern.compile("([A-Za-z]{3,9})([-+]?)(\\d\\d?)(?::(\\d\\d))?");

    /** The abbreviations that a date may carry, with their minutes east of Greenwich. */
    private static final String ABBREVIATIONS =
            " z=0 ut=0 utc=0 gmt=0 wet=0 west=60 bst=60 cet=60 met=60 cest=120 mest=120 eet=120"
                    + " eest=180 msk=180 ist=330 sgt=480 jst=540 kst=540 aest=600 aedt=660 nzst=720 nzdt=780"
                    + " ast=-240 adt=-180 est=-300 edt=-240 cst=-360 cdt=-300 mst=-420 mdt=-360 pst=-480"
                    + " pdt=-420 akst=-540 akdt=-480 hst=-600 hdt=-540 sst=-660 nst=-210 ndt=-150 wat=60 cat=120"
                    + " sast=120 eat=180 idt=180 msd=240 pkt=300 wib=420 wita=480 wit=540 hkt=480 awst=480"
                    + " acst=570 acdt=630 chst=600 ";

    /** The one that {@code -gmt} or {@code -timezone} asks for, or else the environment, or else the system. */
    static Zone of(Interp in, Map<String, Value> options) {
        Value gmt = options.get("-gmt");
        Value name = options.get("-timezone");
        if (gmt != null && name != null) {
            throw new TclError("cannot use -gmt and -timezone in same call", "CLOCK", "gmtWithTimezone");
        } else if (gmt != null && gmt.asBoolean()) {
            return new Zone(ZoneOffset.UTC, "GMT");
        }
        for (String variable : List.of("::env(TCL_TZ)", "::env(TZ)")) {
            name = name == null || name.isEmpty() ? in.findVar(variable) : name;
        }
        return name == null || name.isEmpty() || name.is(":localtime")
                ? new Zone(ZoneId.systemDefault(), null)
                : named(name.text());
    }

    static Zone named(String name) {
        Zone zone = find(name);
        if (zone == null) {
            throw new TclError("time zone " + name + " not found", "CLOCK", "badTimeZone", name);
        }
        return zone;
    }

    static @Nullable Zone find(String written) {
        String name = written.startsWith(":") ? written.substring(1) : written;
        Matcher posix = POSIX.matcher(name);
        try {
            if (OFFSET.matcher(name).matches()) {
                return new Zone(ZoneOffset.of(name), name);
            } else if (posix.matches()) {
                int west = 3600 * Integer.parseInt(posix.group(3))
                        + (posix.group(4) == null ? 0 : 60 * Integer.parseInt(posix.group(4)));
                return new Zone(ZoneOffset.ofTotalSeconds(posix.group(2).equals("-") ? west : -west), posix.group(1));
            }
            Zone abbreviated =
                    name.equals("CET") || name.equals("EET") || name.equals("WET") ? null : abbreviated(name);
            return abbreviated != null ? abbreviated : new Zone(ZoneId.of(name), null);
        } catch (DateTimeException unknown) {
            return null;
        }
    }

    /** The fixed offset that a name such as {@code PDT} stands for, or null. */
    static @Nullable Zone abbreviated(String name) {
        int at = ABBREVIATIONS.indexOf(" " + name.toLowerCase(Locale.ROOT) + "=");
        if (at < 0 || name.contains("=")) {
            return null;
        }
        int minutes = Integer.parseInt(ABBREVIATIONS, at + name.length() + 2, ABBREVIATIONS.indexOf(' ', at + 1), 10);
        return new Zone(ZoneOffset.ofTotalSeconds(60 * minutes), name);
    }

    ZonedDateTime at(long seconds) {
        return Instant.ofEpochSecond(seconds).atZone(id);
    }

    String nameAt(ZonedDateTime time) {
        if (fixedName != null) {
            return fixedName;
        }
        String name = TimeZone.getTimeZone(id)
                .getDisplayName(id.getRules().isDaylightSavings(time.toInstant()), TimeZone.SHORT, Locale.US);
        // Java invents names, such as BRT, where the zone database has only an offset.
        if (abbreviated(name) != null && !name.equals("SGT")) {
            return name;
        }
        String offset = time.getOffset().getId().replace("Z", "+00").replace(":", "");
        return offset.length() == "+hhmm".length() && offset.endsWith("00") ? offset.substring(0, 3) : offset;
    }
}
