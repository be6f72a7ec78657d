package org.ilpt.harness.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.ilpt.harness.cli.session.Interruption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
    /** The best is é and b, at 8. */
    private static final String KNAPSACK =
            "max\n 3 é + 4 b + 2 c + 1\nst\n w: 2 é + 3 b + 2 c <= 5\nbin\n é b c\nend\n";

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("model.lp"), KNAPSACK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.lp", "a.mps", "a.opb", "a b.MPS.gz", "a.opb.gz"})
    void keepsTheOptimum(String name) throws IOException {
        Call call = ilpt("convert", model, folder.resolve(name));

        assertThat(call.status()).isZero();
        assertThat(call.out()).isEmpty();
        assertThat(optimum(folder.resolve(name))).isEqualTo(8);
    }

    @Test
    void pipesInUtf8WhateverTheLocaleAndKeepsWarningsOut() {
        Call mps = Call.in(US_ASCII, new Interruption(), "convert", model, "-", "--to", "mps");
        Call opb = Call.piped(mps.out().getBytes(UTF_8), "convert", "-", "-", "--to", "OPB", "--minimize");

        assertThat(mps.err()).isEmpty();
        assertThat(opb.out()).isEqualTo("""
                * #variable= 3 #constraint= 1
                min: +4 x1 +4 x2 +2 x3 +1 ~x1 ;
                * variable x1 stands for é
                * variable x2 stands for b
                * variable x3 stands for c
                -2 x1 -3 x2 -2 x3 >= -5 ;
                """);
        assertThat(opb.err()).contains("ilpt: warning: variable 'é' is renamed 'x1' (the first of 3)");
    }

    @Test
    void takesTheFormatFromTheOptionOnlyWhereTheNameDoesNotContradictIt() {
        Path plain = folder.resolve("model.txt");
        ilpt("convert", model, plain).assertRefused("tells no format", "--to");
        ilpt("convert", model, "-").assertRefused("--to mps");
        ilpt("convert", model, plain, "--to", "mpz").assertRefused("did you mean 'mps'?");
        ilpt("convert", model, folder.resolve("b.lp"), "--to", "mps").assertRefused("as LP, not as MPS");

        assertThat(ilpt("convert", model, plain, "--to", "mps").status()).isZero();
        assertThat(plain).content(UTF_8).contains("ENDATA");
    }

    @Test
    void findsAnUnwritablePathBeforeItReadsTheModel() {
        ilpt("convert", folder.resolve("absent.lp"), folder.resolve("no/a.mps")).assertRefused("create the folder");
    }

    @Test
    void aModelThatTheFormatCannotHoldLeavesTheOldFile() throws IOException {
        Path old = Files.writeString(folder.resolve("a.opb"), "old");
        Files.writeString(model, KNAPSACK.replace("3 b", "2.5 b"));

        ilpt("convert", model, old).assertRefused("a.opb: row 'w' has the coefficient 2.5", "write LP or MPS");
        ilpt("convert", model, "-", "--to", "opb").assertRefused("row 'w'");
        assertThat(old).hasContent("old");
    }

    @Test
    void rewritesItsInputIfNothingIsLost() throws IOException {
        assertThat(ilpt("convert", model, model, "--minimize").status()).isZero();
        assertThat(optimum(model)).isEqualTo(1);
    }

    @Test
    void keepsAnInputThatWouldLoseANameOrAComment() throws IOException {
        String commented = KNAPSACK.replace("<= 5", "<= 5 \\ kilograms");
        for (byte[] content : new byte[][] {
            KNAPSACK.replace("é", "x[1]").getBytes(UTF_8), commented.getBytes(UTF_8), commented.getBytes(UTF_16)
        }) {
            Files.write(model, content);
            ilpt("convert", model, folder.resolve("./model.lp")).assertRefused("this is the model");
            assertThat(model).hasBinaryContent(content);
        }
        Path packed = folder.resolve("a.opb.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write("* a remark\nmin: +1 x1 ;\n".getBytes(UTF_8));
        }
        ilpt("convert", packed, packed).assertRefused("would lose its comments");
    }

    @Test
    void aSignalLeavesTheOldFileAndNothingElse() throws IOException {
        Path old = Files.writeString(folder.resolve("a.mps"), "old");
        Interruption signal = new Interruption();
        signal.request();

        assertThat(Call.in(UTF_8, signal, "convert", model, old).status()).isEqualTo(130);
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model.lp", "a.mps");
    }

    private static double optimum(Path file) throws IOException {
        return ilpt("solve", file, "--steps", 1000, "--json")
                .json()
                .get("objective")
                .asDouble();
    }
}
