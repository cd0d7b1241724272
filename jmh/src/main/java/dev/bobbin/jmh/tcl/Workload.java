package dev.bobbin.jmh.tcl;

import dev.bobbin.jmh.gate.Resources;
import dev.bobbin.jmh.gate.Task;
import java.util.OptionalLong;

/** A script whose procedure {@code main} does the work. Each result is the one that tclsh 8.6 gives. */
public enum Workload implements Task {
    FIB("46368"),
    LOOP("499999"),
    NBODY("36.46248222643993"),
    SIEVE("9592"),
    STRINGS("638890 li id=\"item19999\">YELLOW</li>"),
    DICT_COUNT("1000 927888 37", "words"),
    ARRAY_COUNT("1000 927888 37", "words"),
    SORT("103949 1056001130 2147445849 fofogu jejeki", "words"),
    ORBIT("-4.877403945739049"),
    METHODS("139552500"),
    JSON("1755 {item \"1754\"} {a b1}"),
    SHA1("19569f1bb5baa26aea3f6266294ac6c2898c6968");

    /** What a call from Java may take. A loop has 100,000 turns or more, so one object in each would be far more. */
    private static final long BYTES_OF_A_CALL = 2048;

    private final String result;
    private final String input;

    Workload(String result) {
        this(result, "");
    }

    Workload(String result, String input) {
        this.result = result;
        this.input = input;
    }

    /** Whether it runs code of Tcllib's. */
    public boolean needsTcllib() {
        return this == JSON || this == SHA1;
    }

    /** Defines {@code main}, and makes what it works on. */
    String script() {
        return (input.isEmpty() ? "" : Resources.read("tcl/" + input + ".tcl"))
                + Resources.read("tcl/" + id() + ".tcl");
    }

    @Override
    public Object expected() {
        return result;
    }

    @Override
    public OptionalLong allowedBytes() {
        return this == LOOP || this == ORBIT ? OptionalLong.of(BYTES_OF_A_CALL) : OptionalLong.empty();
    }
}
