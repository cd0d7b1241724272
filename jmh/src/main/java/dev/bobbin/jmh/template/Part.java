package dev.bobbin.jmh.template;

import java.util.List;

/** A row of the table. It is a bean, since ST4 cannot read a record. */
public final class Part {
    private static final List<String> NAMES = List.of("Spindle", "Flyer", "Treadle", "Drive band", "Tension knob");
    private static final List<Maker> MAKERS =
            List.of(new Maker("Northmill"), new Maker("Warp and Weft"), new Maker("Skein"));

    private final String code;
    private final String name;
    private final Maker maker;
    private final String price;
    private final int stock;

    Part(int number) {
        code = "P-" + (1000 + 37 * number);
        name = NAMES.get(number % NAMES.size());
        maker = MAKERS.get(number % MAKERS.size());
        price = (3 + 7 * number) + "." + (10 + 4 * number);
        stock = number * number * 53 % 400;
    }

    public String getCode() {
        return code;
    }

    public String getName() {
        return name;
    }

    public Maker getMaker() {
        return maker;
    }

    public String getPrice() {
        return price;
    }

    public int getStock() {
        return stock;
    }

    public boolean isScarce() {
        return stock < 100;
    }

    /** Who makes a part. */
    public static final class Maker {
        private final String name;

        Maker(String name) {
            this.name = name;
        }

        public String getName() {
            return name;
        }
    }
}
