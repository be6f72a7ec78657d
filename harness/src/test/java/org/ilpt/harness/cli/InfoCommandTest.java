package org.ilpt.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfoCommandTest {
    private static final String MODEL = """
            \\ Problem name: café "1"
            Maximize
             3 a + 0.5 b - 20 n + x + 7
            Subject To
             a + b <= 1
             2 a + 300 n >= -4
             0.01 x + a = 0
            Bounds
             -2 <= n <= 50
             b = 1
            Binaries
             a b
            Generals
             n
            End
            """;

    @Test
    void namesAContinuousVariableThatNoRowDefines() {
        String model = "max\n 3 x + 2 y\nst\n 3 x + 2.5 y <= 7\n 2 x + 7 y <= 9\n 5 x + y <= 9\nend\n";

        assertThat(Call.piped(model.getBytes(UTF_8), "info", "-").out())
                .contains("only auto takes it: variable 'x' is continuous");
    }

    @Test
    void describesAModelWhoseContinuousVariableARowDefines() {
        Call call = Call.piped(MODEL.getBytes(UTF_8), "info", "-");

        assertThat(call.status()).isZero();
        assertThat(call.out()).startsWith("""
                name        café "1"
                sense       max
                constant    7
                variables   4: 2 binary, 1 integer, 1 continuous; 1 fixed; 1 unbounded
                rows        3: 1 packing, 1 general, 1 mixed
                nonzeros    6
                |matrix|    0.01 to 300
                |objective| 0.5 to 20
                |sides|     1 to 4
                |bounds|    1 to 50
                samplers    all take it""".replace("\n", System.lineSeparator()));
    }

    @Test
    void theJsonHasEveryKeyEvenForAnEmptyModel() throws IOException {
        assertThat(json("Minimize\nSubject To\nEnd\n")).isEqualTo(new ObjectMapper().readTree("""
                {"name": "", "sense": "min", "objective_constant": 0.0, "variables": 0, "rows": 0, "nonzeros": 0,
                 "variable_kinds": {"binary": 0, "integer": 0, "continuous": 0},
                 "fixed_variables": 0, "unbounded_variables": 0,
                 "row_kinds": {"empty": 0, "free": 0, "singleton": 0, "partitioning": 0, "packing": 0, "covering": 0,
                   "cardinality": 0, "precedence": 0, "knapsack": 0, "general": 0, "mixed": 0},
                 "ranges": {"matrix": null, "objective": null, "sides": null, "bounds": null},
                 "auto_refusal": null, "schedules_refusal": null}"""));
    }

    @Test
    void theJsonIsAsciiAndKeepsAName() throws IOException {
        Call call = Call.piped(MODEL.getBytes(UTF_8), "info", "-", "--json", "--minimize");

        assertThat(call.out()).matches("\\p{ASCII}+");
        assertThat(call.json().get("name").asText()).isEqualTo("café \"1\"");
        assertThat(call.json().get("sense").asText()).isEqualTo("min");
        assertThat(call.json().at("/ranges/matrix").toString()).isEqualTo("{\"min\":0.01,\"max\":300.0}");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0 a >= 1,                    empty
            a + b >= -1e30,              free
            2 x <= 3,                    singleton
            a + b + c = 1,               partitioning
            -0.1 a - 0.1 b = -0.1,       partitioning
            a + b <= 1,                  packing
            -a - b - c >= -1,            packing
            3 a + 3 b + 3 c <= 4,        packing
            a + b >= 1,                  covering
            -2 a - 2 b - 2 c <= -1,      covering
            1 <= a + b + c <= 3,         covering
            1 <= a + b + c <= 2,         cardinality
            a + b + c >= 2,              cardinality
            a + b + c = 1.5,             cardinality
            a - b <= 0,                  precedence
            -4 a + 4 b <= 0,             precedence
            a - b = 0,                   knapsack
            2 a + 3 b - c <= 4,          knapsack
            a + n <= 1,                  general
            a + n + x <= 1,              mixed
            """)
    void tellsTheKindOfARow(String row, String kind) throws IOException {
        JsonNode info = json("min\n a + b + c + n + x\nst\n " + row + "\nbin\n a b c\ngen\n n\nend\n");

        assertThat(info.get("row_kinds").properties())
                .filteredOn(count -> count.getValue().asInt() > 0)
                .extracting(Map.Entry::getKey)
                .containsExactly(kind);
    }

    @ParameterizedTest
    @CsvSource({"0 <= n <= 9, gen n", "n >= 0, gen n", "0 <= n <= 9, ''", "n = 2, ''", "3 <= n <= 2, gen n"})
    void saysOfTheSamplersWhatSolveDoes(String bound, String integers) throws IOException {
        String model = "min\n n\nst\n n >= 2\nbounds\n " + bound + "\n" + integers + "\nend\n";
        JsonNode info = json(model);

        Map.of("auto", "auto_refusal", "sa", "schedules_refusal").forEach((method, key) -> {
            Call solve = Call.piped(model.getBytes(UTF_8), "solve", "-", "--method", method, "--steps", 10, "--quiet");
            if (info.get(key).isNull()) {
                assertThat(solve.status()).isLessThan(2);
            } else {
                solve.assertRefused(info.get(key).asText());
            }
        });
    }

    private static JsonNode json(String model) throws IOException {
        return Call.piped(model.getBytes(UTF_8), "info", "-", "--json").json();
    }
}
