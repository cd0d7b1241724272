package dev.bobbin.tcl.commands;

import dev.bobbin.tcl.cases.Bobbin;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generated calls of {@code format}, {@code scan} and {@code binary} give what they give on tclsh. */
class GeneratedFormatTest {
    private static final int CASES = Integer.getInteger("generated", 2000);

    private final SplittableRandom random = new SplittableRandom(Long.getLong("seed", 1));

    private String pick(String choices) {
        String[] words = choices.split(",", -1);
        return words[random.nextInt(words.length)];
    }

    private String several(int most, Supplier<String> part) {
        return Stream.generate(part).limit(random.nextInt(most + 1)).collect(Collectors.joining());
    }

    private String integer() {
        return random.nextInt(4) == 0
                ? pick("0,-1,65536,-0x8000000000000000,0xffffffffffffffff")
                : "" + (random.nextLong() >> random.nextInt(64));
    }

    private String real() {
        return switch (random.nextInt(4)) {
            case 0 ->
                pick("0,-0.0,Inf,-Inf,1e15,1e-5,9.9999995,0.00009999995,1e23,"
                        + "5e-324,99999999999.99999,1.7976931348623157e308");
            case 1 -> "" + random.nextInt(-2000, 2000) / 16.0;
            case 2 -> random.nextInt(100_000) + "e" + random.nextInt(-8, 8);
            default -> "" + Math.scalb(random.nextDouble(), random.nextInt(-90, 90));
        };
    }

    private String specifier() {
        return "%" + several(3, () -> pick("-,+, ,0,#")) + pick(",,1,7,24") + pick(",,.,.0,.1,.2,.5,.14,.17,.30");
    }

    private static void check(Supplier<String> script) throws IOException, InterruptedException {
        Bobbin.assertAgreesWithTclsh(Stream.generate(script).limit(CASES).toList());
    }

    @Test
    void formatsIntegersAndStrings() throws IOException, InterruptedException {
        check(() ->
                "format {<" + specifier() + pick("d,i,u,o,x,X,b,s,hd,hu,hx,ld,lo,lld,llx,llo,llb") + ">} " + integer());
    }

    @Test
    void formatsReals() throws IOException, InterruptedException {
        check(() -> "format {<" + specifier() + pick("f,f,e,E,g,g,G") + ">} " + real());
    }

    @Test
    void scans() throws IOException, InterruptedException {
        check(() -> "scan {" + several(6, () -> pick("0,1,7,9,12,-,+,.,e,x,b,a,0x, ,inf,],12345678901234567890"))
                + "} {"
                + several(
                        3, () -> pick("%,%,%,%*,%2,%3, %,-%") + pick("d,d,i,o,x,b,u,lld,f,f,s,c,n,[0-9],[^ ],[]a-e-]"))
                + "}");
    }

    @Test
    void packsAndUnpacks() throws IOException, InterruptedException {
        check(() -> {
            String packed = pick("a,A,c,s,S,t,i,I,n,w,W,m,f,R,d,Q")
                    + pick(",1,2,*")
                    + pick(",x,X,X2,@3,@20")
                    + pick("b,B,h,H")
                    + pick(",3,11,*");
            String unpacked = pick(",,x,@2") + pick("a,A,b,B,h,H,c,s,S,t,i,I,n,w,W,m") + pick(",u") + pick(",0,2,*");
            return ("set v -; set b [binary format %s {%s %s} 10110];"
                            + " list [binary encode hex $b] [binary scan $b %s v] $v")
                    .formatted(packed, integer(), pick(",7"), unpacked);
        });
    }

    @Test
    void encodesAndDecodes() throws IOException, InterruptedException {
        check(() -> {
            String encoding = pick("base64,uuencode");
            return "set e [binary encode %s -maxlen %d \"%s\"]; list $e [binary encode hex [binary decode %1$s $e]]"
                    .formatted(
                            encoding,
                            random.nextInt(4, 20),
                            several(12, () -> "\\x%02x".formatted(random.nextInt(256))));
        });
    }
}
