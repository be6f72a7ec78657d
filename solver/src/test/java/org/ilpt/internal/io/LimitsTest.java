package org.ilpt.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.internal.io.solution.SolutionReader;
import org.ilpt.internal.io.text.Limits;
import org.ilpt.internal.io.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An input that never ends meets a limit, whatever it repeats. */
class LimitsTest extends FileTest {
    private static final Limits SMALL = new Limits(1 << 20, 1 << 17, 1000, 5000, 2000, 1 << 15);

    /** A percent sign in the repeated part stands for its number. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            lp  ! min|x                    ! ' '              ! limit of 128 KB
            lp  ! min|x                    ! '|'              ! 1,000 lines
            lp  ! min|x                    ! '|\\ comment'    ! 1,000 lines
            lp  ! min|x                    ! '|+x'            ! 5,000 nonzeros
            lp  ! min|x                    ! '|+x%'           ! 2,000 variables
            lp  ! min|x                    ! '|+%x%x%x%x%x%x%x%x%' ! limit of 32 KB
            lp  ! min|x|st                 ! '|x>=%'          ! 2,000 rows
            lp  ! min|x|st|bounds          ! '|x<=%'          ! limit of 1 MB
            lp  ! min|x|end                ! '|'              ! 1,000 lines
            mps ! NAME                     ! '|* comment'     ! 1,000 lines
            mps ! NAME                     ! '|RHS'           ! 1,000 lines
            mps ! ROWS                     ! '| N r%'         ! 2,000 rows
            mps ! ROWS| G r|COLUMNS        ! '| x r 1'        ! 5,000 nonzeros
            mps ! ROWS| G r|RHS            ! '| s% r 1'       ! 2,000 sets
            mps ! ROWS|ENDATA              ! '|more'          ! 1,000 lines
            opb ! min: ;                   ! '|*'             ! 1,000 lines
            opb ! min: ;                   ! '|+1 x >= 0;'    ! 2,000 rows
            mis ! p edge 2 1               ! '|c more'        ! 1,000 lines
            mis ! p edge 2 1               ! '|e 1 2'         ! 5,000 edges
            mis ! p edge 2001 1            ! '|e 1 2'         ! from 1 to 2000
            mis ! title                    ! '|more'          ! 1,000 lines
            mis ! 1 2                      ! '|0 %'           ! 5,000 edges
            txt ! 1 2                      ! '|1 1 1'         ! 5,000 nonzeros
            txt ! goods 1|bids 1|0 1       ! '|0'             ! 5,000 nonzeros
            sol ! x 1                      ! '|'              ! 1,000 lines
            sol ! x 1                      ! '|#'             ! 1,000 lines
            sol ! Model status             ! '|Optimal'       ! 1,000 lines
            sol ! s SATISFIABLE            ! '|v x%'          ! 1,000 lines
            sol ! Optimal - objective value 1 ! '|% r 1 0'    ! 1,000 lines
            sol ! c solver                 ! '|c more'        ! 1,000 lines
            """)
    void endlessTextMeetsALimit(String format, String head, String repeated, String limit) {
        InputStream in = endless(k -> (k == 0 ? head : repeated.replace("%", "" + k))
                .replace('|', '\n')
                .getBytes(UTF_8));
        Source source = Source.of(in, "endless." + format).within(SMALL);
        Model model = read("m.lp", "min|x|end");
        assertStopped(
                format.equals("sol")
                        ? () -> SolutionReader.read(model, source, warnings::add)
                        : () -> ModelReader.read(source, warnings::add),
                limit);
    }

    @Test
    void aModelAtTheLimitsIsRead() {
        StringBuilder text = new StringBuilder("min" + "\n".repeat(1001) + "+x0".repeat(3000) + "\nst\n");
        for (int k = 0; k < 2000; k++) {
            text.append("x").append(k).append(" >= 1\n\n");
        }
        Model model = ModelReader.read(Source.of(file("m.lp", text + "end")).within(SMALL), warnings::add);
        assertThat(new int[] {model.variableCount(), model.rowCount()}).containsOnly(2000);
    }

    @Test
    void theRowsInASolutionDoNotCountAsComments() {
        Model model = read("m.lp", "min|x|st|" + "x >= 1|".repeat(1500) + "end");
        StringBuilder cbc = new StringBuilder("Optimal - objective value 1|");
        for (int i = 0; i < model.rowCount(); i++) {
            cbc.append(i).append(" r 1 0|");
        }
        String highs = "Objective 1|# Columns 1|x 1|# Rows 1500|" + "r 1|".repeat(1500);
        for (String text : new String[] {cbc + "0 x 1 0", highs + highs.replace("Objective 1", "# Basis")}) {
            Source source = Source.of(file("s.sol", text)).within(SMALL);
            assertThat(SolutionReader.read(model, source, warnings::add).values())
                    .containsExactly(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            m.lp  ! min|x%|end
            m.lp  ! min|r%: x|end
            m.lp  ! min|1% x|end
            m.lp  ! min|x|st|x >= 0.%|end
            m.mps ! ROWS| N r%|ENDATA
            m.mps ! ROWS| N r|COLUMNS| x% r 1|ENDATA
            m.mps ! ROWS| N r|COLUMNS| x r 0.%|ENDATA
            m.opb ! min: +1 x%;
            """)
    void aNameOrANumberHasALimit(String name, String text) {
        assertThatThrownBy(() -> read(name, text.replace("%", "0".repeat(1 << 16))))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(".{0,300}longer than 64 KB.+");
    }

    @Test
    void endlessZerosAreNotText() {
        assertStopped(() -> ModelFiles.read(endless(k -> new byte[64]), "endless.lp", warnings::add), "not text");
    }

    @Test
    void aGzipBombIsRefused() throws IOException {
        byte[] head = gzip("min\nx\nst\nbounds\n".getBytes(UTF_8));
        byte[] member =
                gzip(("x <= 1 \\" + "-".repeat(1 << 12) + "\n").repeat(1 << 10).getBytes(UTF_8));
        assertStopped(
                () -> ModelFiles.read(endless(k -> k == 0 ? head : member), "endless.lp.gz", warnings::add),
                "100 times its size");
    }

    @Test
    void endlessGzipWithNoTextIsRefused() throws IOException {
        byte[] empty = gzip(new byte[0]);
        for (byte[] rest : new byte[][] {empty, new byte[1 << 12]}) {
            assertStopped(
                    () -> ModelFiles.read(endless(k -> k == 0 ? empty : rest), "endless.lp.gz", warnings::add),
                    "damaged");
        }
    }

    private static void assertStopped(ThrowingCallable call, String limit) {
        assertThatThrownBy(call)
                .isInstanceOf(InputException.class)
                .hasMessageMatching("endless.+; .+")
                .hasMessageContaining(limit);
    }

    private static InputStream endless(IntFunction<byte[]> pieces) {
        return new InputStream() {
            private InputStream piece = InputStream.nullInputStream();
            private int count;

            @Override
            public int read() throws IOException {
                return current().read();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return current().read(into, offset, length);
            }

            private InputStream current() throws IOException {
                if (piece.available() == 0) {
                    piece = new ByteArrayInputStream(pieces.apply(count++));
                }
                return piece;
            }
        };
    }
}
