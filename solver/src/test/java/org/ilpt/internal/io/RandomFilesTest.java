package org.ilpt.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.ReadAs;
import org.ilpt.SolutionFiles;
import org.ilpt.internal.io.combinatorial.CombinatorialSample;
import org.ilpt.internal.io.text.Limits;
import org.ilpt.internal.io.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Any spelling of a model reads back, and any damage gives a result or one line. {@code -Dilpt.seeds=N} tries more. */
class RandomFilesTest extends FileTest {
    private static final int SEEDS = Integer.getInteger("ilpt.seeds", 1000);
    private static final String[] PIECES =
            ("\n| |\t|\r|+|-|<=|=|>|:|;|,|[|]|(|)|*|~|!|/|\\|$|#|.|e|0|-1|1e308|-1e308|1e999"
                            + "|99999999999999999999|inf|nan|free|end|bin|st|semi|Lazy Constraints |RHS|RANGES|ROWS|OBJNAME| FR | SC "
                            + "|/*|*/| = 1 -> | x1 ~x2 |INDICATORS|'MARKER'|#constraint= |# Columns |=obj= |v |\0|\032|é|≤|\u2028|\u0085|\uFEFF|        ")
                    .split("\\|", -1);
    private static final List<String> SOLUTIONS = List.of(
            "=obj= 3\nx 1\ny 2\n",
            "solution status: optimal\nobjective value: 3\nx 1 \t(obj:1)\ny 2 \t(obj:1)\n",
            "# Objective value = 3\nx 1\ny 2\n",
            "Model status\nOptimal\n\n# Primal solution values\nObjective 3\n# Columns 2\nx 1\ny 2\n# Rows 1\nr 3\n",
            "Model status\nOptimal\nObjective 3\n# Columns -2\nx 1 0\ny 2 1\n",
            "Columns\n Index\n 0 0 1 1 Integer x\n 1 BS 0 inf 2 0 y\nRows\nObjective value: 3\n",
            "Optimal - objective value 3\n 0 r 3 0\n 0 x 1 1\n 1 y 2 1\n",
            "c solver\no 1\ns OPTIMUM FOUND\nv x -y\n");

    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps", "fixed.mps", "opb", "nl"})
    void anyLayoutReadsBack(String format) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Sample sample = Sample.of(format, random);
            String text = sample.text().replace("\n", new Layouts(random).oneOf("\n", "\r\n", "\r"));
            InputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));
            try {
                Model model = ModelFiles.read(in, random.nextBoolean() ? "m" : "m." + format, warnings::add);
                assertThat(describe(model)).as(sample::text).isEqualTo(describe(sample.model()));
                assertThat(warnings).as(sample::text).allMatch(warning -> warning.contains("read as OPB"));
            } catch (InputException e) {
                throw new AssertionError(sample.text(), e);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps", "fixed.mps", "opb", "nl"})
    void anyMutationOfAModelGivesAModelOrOneLine(String format) throws IOException {
        mutate(
                random -> Sample.of(format, random).text(),
                (in, random) -> ModelFiles.read(in, random.nextInt(4) == 0 ? "m" : "m." + format, warnings::add));
    }

    /** The limits are small, since a damaged count may ask for millions of vertices. */
    @ParameterizedTest
    @EnumSource
    void anyMutationOfAGraphACoverOrAnAuctionGivesAModelOrOneLine(ReadAs problem) throws IOException {
        mutate(random -> CombinatorialSample.of(problem, random).text(), (in, random) -> {
            Source source = Source.of(in, "m").within(new Limits(1 << 20, 1 << 17, 1000, 5000, 2000, 1 << 15));
            if (random.nextInt(4) == 0) {
                ModelReader.read(source, warnings::add);
            } else {
                ModelReader.read(source, problem, warnings::add);
            }
        });
    }

    @Test
    void anyMutationOfASolutionGivesASolutionOrOneLine() throws IOException {
        Model model = read("m.lp", "min| x + y|end");
        mutate(
                random -> SOLUTIONS.get(random.nextInt(SOLUTIONS.size())),
                (in, random) -> SolutionFiles.read(model, in, "m.sol", warnings::add));
    }

    private void mutate(Function<Random, String> originals, BiConsumer<InputStream, Random> reader) throws IOException {
        int accepted = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            String original = originals.apply(random);
            for (int trial = 0; trial < 3; trial++) {
                String text = mutant(original, random);
                warnings.clear();
                try {
                    reader.accept(new ByteArrayInputStream(stored(text, random)), random);
                    accepted++;
                } catch (InputException e) {
                    warnings.add(e.getMessage());
                } catch (RuntimeException e) {
                    throw new AssertionError("seed " + seed + ":\n" + text, e);
                }
                assertThat(warnings).as("%s", text).allMatch(line -> line.matches("m[.a-z]*(:\\d+)?: .+; .+"));
            }
        }
        assertThat(accepted).isStrictlyBetween(SEEDS / 20, 3 * SEEDS);
    }

    private static String mutant(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int from = random.nextInt(original.length());
            String piece = switch (random.nextInt(4)) {
                case 0 -> "";
                case 1 -> original.substring(from, Math.min(original.length(), from + random.nextInt(40)));
                default -> PIECES[random.nextInt(PIECES.length)];
            };
            text.replace(at, at + random.nextInt(random.nextInt(8) == 0 ? 200 : 4), piece);
        }
        return text.toString();
    }

    private static byte[] stored(String text, Random random) throws IOException {
        byte[] bytes = text.getBytes(random.nextInt(20) == 0 ? UTF_16LE : UTF_8);
        if (random.nextInt(20) == 0) {
            bytes = gzip(bytes);
        }
        if (random.nextInt(8) == 0 && bytes.length > 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }
}
