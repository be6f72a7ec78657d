package org.ilpt.baselines.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.ModelFiles;
import org.ilpt.ModelFormat;
import org.ilpt.Sense;
import org.ilpt.baselines.Models;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What ilpt writes, SCIP and HiGHS read to the same model, digit for digit. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "finds OR-Tools' libraries by their names on Linux")
class OtherReadersTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Words that some reader takes for something else, separated by commas. */
    private static final List<String> NAMES =
            List.of(("x,,a b,x[1],x(1),é,変数,😀,1st,.5,e1,E,e,inf,Infinity,nan1,free,st,"
                            + "s.t.,end,bin,gen,sos,S1,semi,max,MAX,minimum,subject,to,such,that,bounds,obj,RHS,RHS1,RNG,BND,"
                            + "name,NAME,OBJSENSE,OBJNAME,ROWS,COLUMNS,RANGES,ENDATA,QSECTION,QCMATRIX,MARKER,'MARKER','INTORG',"
                            + "$x,a$,*x,*,+,-,a-b,a:b,a\\b,<=,^,/,x\nEnd,12345678,123456789,N,UP,intsize= 1,"
                            + "Obj. offset      : 5,HiGHS_R1,\"q\",#,;a,~a,_,"
                            + "é".repeat(2000))
                    .split(",", -1));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void randomModels(ModelFormat format) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 150); seed++) {
            assertReadAlike(randomModel(new Random(seed), format == ModelFormat.OPB), format, folder, "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyAwkwardName(ModelFormat format) {
        ModelBuilder model = Model.builder().name("two words").offset(1);
        for (String name : NAMES) {
            model.addTerm(model.addRow(name, 1, 1), model.addBinary(name, 2), 3);
        }
        assertReadAlike(model.build(), format, folder, "names");
    }

    @ParameterizedTest
    @CsvSource({
        "lseu.mps.gz, OPB",
        "lseu.mps.gz, LP",
        "egout.mps.gz, LP",
        "gt2.mps.gz, LP",
        "gt2.mps.gz, MPS",
        "sentoy.opb, MPS",
        "mknap1-7.lp, OPB",
        "mknap1-7.lp, MPS"
    })
    void publicModels(String name, ModelFormat format) {
        Path file = Models.publicFile("classic/" + name);
        assertReadAlike(ModelFiles.read(file), format, folder, name);
    }

    /** A bar stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            mps ! NAME|ROWS| N c| G r|COLUMNS| x c 1 r 1|RHS| s r -9|BOUNDS| UP b x -2|ENDATA ! negative upper bound
            lp  ! min| c: x|st| r: x >= -9|bounds| x <= -2|end                                ! negative upper bound
            mps ! *SENSE:Maximize|NAME|ROWS| N c| G r|COLUMNS| x c 1 r 1|RHS| s r 1|ENDATA    ! *SENSE:Maximize
            """)
    void whereSolversDisagreeIlptWarnsAndSidesWithBoth(String ending, String text, String warning) throws IOException {
        Path file = Files.writeString(folder.resolve("model." + ending), text.replace('|', '\n') + "\n");
        List<String> warnings = new ArrayList<>();
        assertThat(Meaning.of(ModelFiles.read(file, warnings::add), false))
                .isEqualTo(Meaning.of(ScipReader.read(file), false))
                .isEqualTo(Meaning.of(HighsReader.read(file), false));
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    static void assertReadAlike(Model model, ModelFormat format, Path folder, String label) {
        Path file = folder.resolve("model." + format.name().toLowerCase(Locale.ROOT));
        ModelFiles.write(model, file);
        List<String> meaning = Meaning.of(model, format == ModelFormat.OPB);
        Model scip = ScipReader.read(file);
        assertThat(Meaning.of(scip, false)).as("SCIP, %s", label).isEqualTo(meaning);
        if (format != ModelFormat.OPB) {
            Model highs = HighsReader.read(file);
            assertThat(Meaning.of(highs, false)).as("HiGHS, %s", label).isEqualTo(meaning);
            assertThat(Meaning.names(ModelFiles.read(file)))
                    .as(label)
                    .isEqualTo(Meaning.names(scip))
                    .isEqualTo(Meaning.names(highs));
        }
    }

    /** Limits may be crossed, and rows and columns empty. Numbers stay clear of the solvers' own zero and infinity. */
    static Model randomModel(Random random, boolean zeroOne) {
        ModelBuilder model = Model.builder()
                .name(name(random))
                .sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE)
                .offset(number(random, zeroOne));
        int n = random.nextInt(zeroOne ? 1 : 0, 8);
        for (int j = 0; j < n; j++) {
            double cost = number(random, zeroOne);
            int kind = zeroOne ? 0 : random.nextInt(3);
            if (kind == 0) {
                model.addInteger(name(random), cost, random.nextInt(6) == 0 ? 1 : 0, Math.min(1, random.nextInt(6)));
            } else if (kind == 1) {
                model.addInteger(name(random), cost, limit(random, true, -INFINITY), limit(random, true, INFINITY));
            } else {
                model.addContinuous(
                        name(random), cost, limit(random, false, -INFINITY), limit(random, false, INFINITY));
            }
        }
        for (int rows = random.nextInt(6); rows > 0; rows--) {
            int i = model.addRow(name(random), limit(random, zeroOne, -INFINITY), limit(random, zeroOne, INFINITY));
            for (int j = 0; j < n; j++) {
                model.addTerm(i, j, random.nextBoolean() ? number(random, zeroOne) : 0);
            }
        }
        return model.build();
    }

    private static String name(Random random) {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    private static double limit(Random random, boolean whole, double none) {
        return random.nextInt(3) == 0 ? none : number(random, whole);
    }

    private static double number(Random random, boolean whole) {
        double number = random.nextBoolean()
                ? random.nextInt(-2, 3)
                : random.nextDouble(1, 10) * Math.pow(10, random.nextInt(-4, 12)) * (random.nextBoolean() ? 1 : -1);
        return whole ? Math.rint(number) : number;
    }
}
