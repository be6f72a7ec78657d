package org.ilpt.internal.io.mps;

import static org.assertj.core.api.Assertions.assertThat;

import org.ilpt.Model;
import org.ilpt.Sense;
import org.ilpt.internal.io.FileTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsReaderTest extends FileTest {
    /** Six lines. */
    private static final String HEAD = "NAME t|ROWS| N c| G r|COLUMNS| x c 1 r 2|";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ''                    ; real 0..inf    ; int 0..1      ;
            UP b x 4              ; real 0..4      ; int 0..4      ;
            up x 4                ; real 0..4      ; int 0..4      ;
            LO b x -4             ; real -4..inf   ; int -4..inf   ;
            LO b x 0              ; real 0..inf    ; int 0..inf    ;
            FX b x 3              ; real 3..3      ; int 3..3      ;
            FR b x                ; real -inf..inf ; int -inf..inf ;
            MI x                  ; real -inf..inf ; int -inf..inf ;
            PL b x 0              ; real 0..inf    ; int 0..inf    ;
            BV b x                ; int 0..1       ; int 0..1      ;
            BV x 1                ; int 0..1       ; int 0..1      ;
            LI b x 2              ; int 2..inf     ; int 2..inf    ;
            UI b x 7              ; int 0..7       ; int 0..7      ;
            UP b x 1D1            ; real 0..10     ; int 0..10     ;
            UP b x 1e30| LO b x -Inf ; real -inf..inf ; int -inf..inf ;
            UP b x -2| MI b x     ; real -inf..-2  ; int -inf..-2  ;
            UP b x -2             ; real 0..-2     ; int 0..-2     ; negative upper bound
            BV b x| UP b x 0      ; int 0..0       ; int 0..0      ; replaces an earlier bound
            FX b x 0| BV b x      ; int 0..0       ; int 0..0      ;
            LO b x 1| BV b x      ; int 1..1       ; int 1..1      ;
            UP b x 5| BV b x      ; int 0..1       ; int 0..1      ; replaces an earlier bound
            LO b x 2| BV b x      ; int 0..1       ; int 0..1      ; replaces an earlier bound
            UP b x -2| BV b x     ; int 0..1       ; int 0..1      ; replaces an earlier bound
            UP b x 4| LO d x 1    ; real 0..4      ; int 0..4      ; only the first set
            UP b y 4              ; real 0..inf    ; int 0..1      ; is in no row
            """)
    void readsEveryTypeOfBound(String bounds, String plain, String marked, String warning) {
        String text = HEAD + "BOUNDS| " + bounds + "|ENDATA";
        assertThat(domain(read("m.mps", text), 0)).isEqualTo(plain);
        assertThat(domain(read("m.mps", text.replace("COLUMNS", "COLUMNS| m 'MARKER' 'INTORG'")), 0))
                .isEqualTo(marked);
        assertThat(warnings).hasSize(warning == null ? 0 : 2).allMatch(line -> line.contains(warning));
    }

    @ParameterizedTest
    @CsvSource({
        "G,3,5..8",
        "G,-3,5..8",
        "L,3,2..5",
        "L,-3,2..5",
        "E,3,5..8",
        "E,-3,2..5",
        "E,0,5..5",
        "G,0,5..5",
        "L,1e30,-inf..5"
    })
    void readsRangesOnEveryTypeOfRowInEitherOrder(String type, String range, String sides) {
        String head = HEAD.replace("G r", type + " r");
        assertThat(rows(read("m.mps", head + "RHS| b r 5|RANGES| d r " + range + "|ENDATA")))
                .isEqualTo(rows(read("m.mps", head + "RANGES| r " + range + " c 1|RHS| r 5|ENDATA")))
                .isEqualTo("r 2 x " + sides);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            OBJSENSE MAX                 ; MAXIMIZE ; 0
            OBJSENSE|    MAXIMIZE        ; MAXIMIZE ; 0
            objsense|max                 ; MAXIMIZE ; 0
            OBJSENSE| MIN                ; MINIMIZE ; 0
            *SENSE:Minimize              ; MINIMIZE ; 0
            *SENSE:Maximize              ; MINIMIZE ; 1
            *SENSE:Maximize|OBJSENSE MAX ; MAXIMIZE ; 0
            """)
    void readsTheSense(String lines, Sense sense, int warningCount) {
        assertThat(read("m.mps", lines + "|" + HEAD + "ENDATA").sense()).isEqualTo(sense);
        assertThat(warnings).hasSize(warningCount).allMatch(line -> line.contains("OBJSENSE MAX"));
    }

    @Test
    void takesOneFreeRowAsTheObjectiveAndNegatesItsSide() {
        String rest = "ROWS| N a| N b| N c|COLUMNS| x a 1 b 2|RHS| s a 10 b 20|ENDATA";
        assertThat(describe(read("m.mps", rest))).isEqualTo("MINIMIZE -10 / x 1 real 0..inf / ");
        assertThat(warnings).singleElement().asString().contains("m.mps:3: free row 'b'");
        assertThat(describe(read("m.mps", "OBJNAME| b|" + rest))).isEqualTo("MINIMIZE -20 / x 2 real 0..inf / ");
    }

    @Test
    void warnsThatGlpkMeansTheOtherSignOfTheConstant() {
        String head = "* Problem:    t|* Format:     Free MPS|*|" + HEAD;
        read("m.mps", head + "RHS| RHS1 r 5|ENDATA");
        assertThat(warnings).isEmpty();
        assertThat(read("m.mps", head + "RHS| RHS1 c 5|ENDATA").offset()).isEqualTo(-5);
        assertThat(warnings).singleElement().asString().contains("m.mps:11: ", "GLPK");
    }

    @Test
    void readsFixedColumnsWithSpacesInNames() {
        Model model = read("m.mps", """
                NAME          two words
                ROWS
                 N  cost
                 L  café 1
                 G  r
                COLUMNS
                    mark 1    'MARKER'                 'INTORG'
                    x 1       cost               1.5   café 1               2
                    x 1 2     r                    3
                    mark 2    'MARKER'                 'INTEND'
                    x         r                    1   $ a remark
                RHS
                              café 1              7
                BOUNDS
                 UP my set    x 1 2                4
                 FR           x 1
                ENDATA
                """);
        assertThat(model.name()).isEqualTo("two words");
        assertThat(describe(model))
                .isEqualTo("MINIMIZE 0 / x 1 1.5 int -inf..inf / x 1 2 0 int 0..4 / x 0 real 0..inf"
                        + " / café 1 2 x 1 -inf..7 / r 3 x 1 2 1 x 0..inf");
        assertThat(warnings).isEmpty();
    }

    @Test
    void readsNamesThatLookLikeKeywordsAndLinesWithNoIndent() {
        Model model = read(
                "m.mps",
                "ROWS|N c|L $r|LAZYCONS 2| G ROWS|COLUMNS|* a comment| *x c 1 $r 2|RHS ROWS 3|RHS|RHS $r 4|ENDATA");
        assertThat(rows(model)).isEqualTo("$r 2 *x -inf..4 / ROWS 3 RHS 0..inf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ' x r 3|ENDATA'              ; r 5 x 0..inf     ; two entries
            ' y r 1| x r 3|ENDATA'       ; r 5 x 1 y 0..inf ; comes again
            RHS| a r 1| b r 2|ENDATA     ; r 2 x 1..inf     ; only the first set
            ENDATA|IMPORTANCES| x 1      ; r 2 x 0..inf     ; after ENDATA
            """)
    void warnsOnceWhereSolversDisagree(String rest, String rows, String warning) {
        assertThat(rows(read("m.mps", HEAD + rest))).isEqualTo(rows);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            RHS                          ; 7 ; ends before ENDATA
            y R 1                        ; 7 ; no row 'R'
            y r 1,5                      ; 7 ; decimal comma
            y r nan                      ; 7 ; not a finite number
            y r inf                      ; 7 ; infinite
            y r 1 c                      ; 7 ; not a line of COLUMNS
            m 'MARKER' 'SETORG'          ; 7 ; markers other than
            BOUND                        ; 7 ; does not open a section
            ROWS| G r                    ; 8 ; declared twice
            ROWS| Q s                    ; 8 ; is not a row
            RHS| b r 1 r 2               ; 8 ; another value
            RHS| b r 1e30|ENDATA         ; 8 ; infinite side
            BOUNDS| XX b x 1             ; 8 ; not a type of bound
            BOUNDS| UP b x               ; 8 ; not a finite number
            BOUNDS| MI b x 1,5|ENDATA    ; 8 ; decimal comma
            BOUNDS| BV x 1,0|ENDATA      ; 8 ; decimal comma
            QUADOBJ| x x 1|ENDATA        ; 8 ; QUADOBJ
            QCMATRIX r| x x 1|ENDATA     ; 8 ; QCMATRIX
            INDICATORS| IF r q 1|ENDATA  ; 8 ; an indicator needs
            ENDATA|NAME q|QSECTION c     ; 9 ; QSECTION
            OBJSENSE| UP                 ; 8 ; not a sense
            """)
    void refusesWithTheLineAndTheCause(String rest, int line, String cause) {
        assertRefused(() -> read("m.mps", HEAD + rest), "m.mps", line, cause);
    }
}
