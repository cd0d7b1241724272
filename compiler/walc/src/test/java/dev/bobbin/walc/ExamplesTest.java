package dev.bobbin.walc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.Hosts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("bobbin.root"), "examples", "walc");

    // Arcs of 90 and 180 degrees are fractions of the circumference. The rest are published values.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            great-circle | lat1=36.12 lon1=-86.67 lat2=33.94 lon2=-118.40 | 2886.444      | 0.001
            great-circle | lat1=0 lon1=10 lat2=90 lon2=0                  | 10007.543     | 0.001
            great-circle | lat1=12 lon1=0 lat2=-12 lon2=180               | 20015.087     | 0.001
            loan-payment | principal=200000 rate=6.5 years=30             | 1264.14       | 0.005
            loan-payment | principal=100000 rate=6 years=15               | 843.86        | 0.005
            easter       | year=1818                                      | 322           | 0
            easter       | year=1943                                      | 425           | 0
            easter       | year=1954                                      | 418           | 0
            easter       | year=2024                                      | 331           | 0
            easter       | year=2025                                      | 420           | 0
            machin-pi    | ''                                             | 3.14159265359 | 1e-10
            """)
    void giveKnownValues(String name, String settings, double expected, double tolerance) throws IOException {
        Map<String, Double> inputs = new HashMap<>();
        for (String setting : settings.isEmpty() ? new String[0] : settings.split(" ")) {
            inputs.put(setting.split("=")[0], Double.parseDouble(setting.split("=")[1]));
        }
        Source source = Source.read(EXAMPLES.resolve(name + ".walc"));
        String outcome = Outcomes.agreed(() -> Walc.parse(source), inputs, Hosts.none());
        assertEquals(expected, Double.parseDouble(outcome), tolerance);
    }
}
