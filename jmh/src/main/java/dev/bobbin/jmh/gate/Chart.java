package dev.bobbin.jmh.gate;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The ratios as an SVG picture: a bar for each benchmark and peer, on a logarithmic scale that starts from 1. */
final class Chart {
    private static final int WIDTH = 860;
    private static final int PLOT_LEFT = 380;
    private static final int PLOT_RIGHT = 800;
    private static final int PLOT_TOP = 84;
    private static final int ROW = 20;

    private record Pairing(String contest, String peer) {}

    private final Map<Pairing, Map<Setting, Double>> bars = new LinkedHashMap<>();

    void add(Setting setting, String contest, String peer, double ratio) {
        bars.computeIfAbsent(new Pairing(contest, peer), key -> new EnumMap<>(Setting.class))
                .put(setting, ratio);
    }

    /** The picture, which says so if its times are {@code rough}. */
    String svg(boolean rough) {
        List<Double> ratios =
                bars.values().stream().flatMap(bar -> bar.values().stream()).toList();
        Scale scale = new Scale((int) Math.floor(Math.log10(ratios.stream().reduce(1.0, Math::min))), (int)
                Math.ceil(Math.log10(ratios.stream().reduce(10.0, Math::max))));
        int bottom = PLOT_TOP + bars.size() * ROW;
        StringBuilder svg = new StringBuilder(format("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" width="%1$d" role="img" \
                font-family="sans-serif" font-size="13" fill="#1f2328">
                <title>Bobbin's speed beside its peers</title>
                <rect width="100%%" height="100%%" fill="#ffffff"/>
                <text x="16" y="26" font-size="16" font-weight="bold">\
                How many times as fast Bobbin is as each peer%s</text>
                <text x="16" y="46" fill="#59636e">Geometric means. Left of 1x the peer is faster. \
                A ring is the same in a JVM that has run every language.</text>
                """, WIDTH, bottom + 12, rough ? " (rough)" : ""));
        for (int power = scale.low; power <= scale.high; power++) {
            double ratio = Math.pow(10, power);
            svg.append(format(
                    """
                    <path d="M%.1f %dV%d" stroke="%s"/>
                    <text x="%1$.1f" y="%d" text-anchor="middle" fill="#59636e">%s</text>
                    """,
                    scale.x(ratio),
                    PLOT_TOP - 4,
                    bottom,
                    power == 0 ? "#59636e" : "#d1d9e0",
                    PLOT_TOP - 10,
                    Figures.ratio(ratio)));
        }
        int top = PLOT_TOP;
        String previous = "";
        for (Map.Entry<Pairing, Map<Setting, Double>> bar : bars.entrySet()) {
            String contest = bar.getKey().contest;
            if (!contest.equals(previous)) {
                svg.append(
                        format("<text x=\"16\" y=\"%d\" font-weight=\"bold\">%s</text>\n", top + 14, escape(contest)));
            }
            svg.append(format("<text x=\"190\" y=\"%d\">%s</text>\n", top + 14, escape(bar.getKey().peer)));
            svg.append(marks(scale, top, bar.getValue()));
            previous = contest;
            top += ROW;
        }
        return svg.append("</svg>\n").toString();
    }

    private static String marks(Scale scale, int top, Map<Setting, Double> ratios) {
        double first = ratios.values().iterator().next();
        double one = scale.x(1);
        double end = scale.x(first);
        double right = scale.x(ratios.values().stream().reduce(1.0, Math::max));
        String bar = format(
                """
                <rect x="%.1f" y="%d" width="%.1f" height="12" fill="%s"/>
                <text x="%.1f" y="%d">%s</text>
                """,
                Math.min(one, end),
                top + 4,
                Math.abs(end - one),
                first < 1 ? "#e8a060" : "#6ca6e8",
                right + 9,
                top + 14,
                Figures.ratio(first));
        Double mixed = ratios.get(Setting.MIXED);
        return mixed == null
                ? bar
                : bar
                        + format(
                                "<circle cx=\"%.1f\" cy=\"%d\" r=\"4\" fill=\"none\" stroke=\"#1f2328\"/>\n",
                                scale.x(mixed), top + 10);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** From one power of ten to another. */
    private record Scale(int low, int high) {
        double x(double ratio) {
            return PLOT_LEFT + (Math.log10(ratio) - low) / (high - low) * (PLOT_RIGHT - PLOT_LEFT);
        }
    }
}
