package org.ilpt.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a file is stored makes no difference to the model, and what is no model is refused. */
class TextFormsTest extends FileTest {
    private static final String MODEL = "MINIMIZE 0 / é 3 int 0..1 / y -2 int 0..1 / R1 2 é 1 y 1..inf";
    private static final Map<String, String> TEXTS = Map.of("lp", """
            Minimize
             o: 3 é - 2 y
            Subject To
             R1: 2 é + y >= 1
            Bounds
             0 <= y <= 1
            Bin
             é
            Gen
             y
            End
            """, "mps", """
            NAME
            ROWS
             N  o
             G  R1
            COLUMNS
             m 'MARKER' 'INTORG'
                é         o         3
             é R1 2
             y o -2 R1 1
            RHS
             b R1 1
            RANGES
            BOUNDS
             UP b y 1
            ENDATA
            """, "opb", """
            * #variable= 2 #constraint= 1
            min: +3 é -2 y ;
            +2 é +1 y >= 1 ;
            """);

    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps", "opb"})
    void ignoresEncodingLineEndsBlanksCompressionAndExtension(String format) throws IOException {
        String plain = TEXTS.get(format);
        List<String> texts = List.of(
                plain,
                (char) 0xFEFF + plain,
                plain.replace("\n", "\r\n"),
                plain.replace('\n', '\r'),
                plain.replace(' ', '\t'),
                plain.replace(' ', (char) 0xA0).replace('-', '−'),
                "\n" + plain.replace("\n", " \n\n"),
                plain.strip(),
                plain + (char) 0x1A);
        for (String text : texts) {
            for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
                byte[] bytes = text.getBytes(Charset.forName(encoding));
                assertThat(describe(read(file("m." + format, bytes)))).isEqualTo(MODEL);
                assertThat(describe(read(file("m.txt", gzip(bytes))))).isEqualTo(MODEL);
            }
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps", "opb"})
    void ignoresLongCommentsAndLongGaps(String format) {
        String comment = (format.equals("lp") ? "\\" : "*") + "é".repeat(300_000) + "\n";
        String text = comment + TEXTS.get(format).replace("y ", "y" + " ".repeat(300_000));
        assertThat(describe(read("m." + format, text.replace("NAME", "NAME" + " ".repeat(300_000)))))
                .isEqualTo(MODEL);
        assertThat(describe(read("m", "\n".repeat(100_000) + TEXTS.get(format))))
                .isEqualTo(MODEL);
    }

    @Test
    void readsEveryGzipMemberFromAPipeAndLeavesItOpen() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (String line : TEXTS.get("lp").lines().toList()) {
            packed.write(gzip((line + "\n").getBytes(UTF_8)));
        }
        InputStream pipe = new FilterInputStream(new ByteArrayInputStream(packed.toByteArray())) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return super.read(into, offset, Math.min(length, 3));
            }

            @Override
            public int available() throws IOException {
                throw new IOException("Illegal seek");
            }

            @Override
            public void close() throws IOException {
                throw new IOException("closed");
            }
        };
        assertThat(describe(ModelFiles.read(pipe, "pipe", warnings::add))).isEqualTo(MODEL);
    }

    @Test
    void readsGzipWithEveryHeaderFieldEmptyMembersAndPadding() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] empty = gzip(new byte[0]);
        for (int k = 0; k < 100_000; k++) {
            packed.write(empty);
        }
        byte[] member = gzip(TEXTS.get("lp").getBytes(UTF_8));
        member[3] = 2 | 4 | 8 | 16;
        packed.write(member, 0, 10);
        packed.write(new byte[] {3, 0, 'x', 0, 'y', 'm', 0, 'c', 'c', 0, 7, 7});
        packed.write(member, 10, member.length - 10);
        packed.write(new byte[512]);
        assertThat(describe(read(file("m.lp.gz", packed.toByteArray())))).isEqualTo(MODEL);
    }

    @Test
    void refusesGzipThatIsCutOrChangedInALaterMember() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        packed.write(gzip("min: +1 x1;\n".getBytes(UTF_8)));
        int first = packed.size();
        packed.write(gzip("+1 x1 >= 1;\n".getBytes(UTF_8)));
        for (int at = first + 1; at < packed.size(); at++) {
            assertUnreadable(file("m.opb.gz", Arrays.copyOf(packed.toByteArray(), at)), "damaged or cut short");
        }
        for (int at : new int[] {first, first + 12, packed.size() - 8, packed.size() - 1}) {
            byte[] changed = packed.toByteArray();
            changed[at]++;
            assertUnreadable(file("m.opb.gz", changed), "damaged or cut short");
        }
    }

    @Test
    void tellsFormatsThatBeginAlikeApart() {
        assertThat(domain(read("m", "max: 3 x|st| x <= 4|end"), 0)).isEqualTo("real 0..inf");
        assertThat(domain(read("m", "min: +3 x1;|+1 x1 >= 0;"), 0)).isEqualTo("int 0..1");
        assertThat(domain(read("m", "+1 x1 +1 x2|>= 0;"), 0)).isEqualTo("int 0..1");
        assertRefused(() -> read("m", "max: 3 x + 2 y;|2 x + 1 y <= 4;|int x;"), "m", 1, "lp_solve");
        assertThat(warnings).isEmpty();
        read("m", "max: 3 x + 2 y;|2 x + 1 y <= 4;");
        assertThat(warnings).singleElement().asString().contains("read as OPB");
    }

    @Test
    void warnsOnceOfALegacyCodePage() {
        assertThat(describe(read(file("m.lp", TEXTS.get("lp").getBytes(Charset.forName("windows-1252"))))))
                .isEqualTo(MODEL);
        assertThat(warnings).singleElement().asString().contains("m.lp:2: this is not UTF-8");
    }

    @Test
    void readsLinesLongerThanItsBuffer() {
        String name = "x😀".repeat(13_000);
        Model model = read(file("m.lp", ("min\n" + name + " + y".repeat(50_000) + "\nend").getBytes(UTF_16)));
        assertThat(model.variableName(0)).isEqualTo(name);
        assertThat(model.cost(1)).isEqualTo(50_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"min", "min "})
    void countsWindowsLinesAcrossBuffers(String first) {
        assertRefused(() -> read("m.lp", first + "\r\n".repeat(100_000) + "x y"), "m.lp", 100_001, "found 'y'");
    }

    @Test
    void refusesWhatIsNoModel() throws IOException {
        byte[] packed = gzip(TEXTS.get("mps").getBytes(UTF_8));
        assertUnreadable(folder.resolve("absent.lp"), "no such file");
        assertUnreadable(folder, "is a folder");
        assertUnreadable(file("m.mps.gz", Arrays.copyOf(packed, packed.length - 3)), "damaged or cut short");
        assertUnreadable(file("m.csv", "a,b|1,2"), "LP, MPS, OPB or NL");
        assertUnreadable(file("m.lp", new byte[] {'P', 'K', 3, 4}), "not text");
        assertUnreadable(file("m.lp", ""), "is empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps"})
    void refusesEveryTruncation(String format) {
        String text = TEXTS.get(format).strip();
        for (int length = 0; length < text.length(); length++) {
            assertUnreadable(file("m." + format, text.substring(0, length)), "; ");
        }
    }

    private Model read(Path file) {
        return ModelFiles.read(file, warnings::add);
    }

    private static void assertUnreadable(Path file, String cause) {
        assertThatThrownBy(() -> ModelFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ":")
                .hasMessageContaining(cause);
    }
}
