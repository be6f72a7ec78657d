package org.ilpt.internal.io.lp;

import static org.assertj.core.api.Assertions.assertThat;

import org.ilpt.Model;
import org.ilpt.internal.io.FileTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LpReaderTest extends FileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Maximize| obj: +2 x -1 y +4|Subject to| c: +1 x +3 y <= +5|Bounds| 0 <= x <= 1|Binaries| x|Generals| y|End",
                "\\* p *\\|Maximize|OBJ: 2 x - y + 4|Subject To|c: x + 3 y <= 5|Bounds| 0 <= y|Generals|y|Binaries|x|End",
                "max|o:|+2 x|-1 y|+4|s.t.||c:|+1 x|+3 y|<= 5||bounds| 0 <= y <= +inf|general| y|binary| x|end",
                "maximize|obj: 4 + 2 x + -1 y|subject to|c: 1 x + 3 y <= 5|Bounds|x free|General|y|Binary|x|End",
                "Maximize| 2 x - y + 4|Subject To|Lazy Constraints 2| c: x + 3 y <= 5|Binaries| x|Generals| y|End",
                "MAXIMISE 4+2x-y SUCH THAT c:x+3y=<5 BIN x|GEN y END",
                "max: x + x - y + 1 + 3 \\ twice|st| c : 3 y + x - 2 < 3|bin| x|int| y|semi|sos|end|\\ done",
                "max 4 + 2 x - y st c: x + 3 y <= 5 bin x gen y end",
                "Maximize| 2 x –y + 4|Subject To| c: –x – 3 y + 2 x + 6 y ≤ 5|Bounds| y ≥ 0|Binary| x|General| y|End",
                "max| 20e-1x - 1.y + .4E+1|st| c: x|+ 3| y <=| 5|bin| x|gen| y|bounds| y <= 1e30|end"
            })
    void readsEachDialectToOneModel(String text) {
        assertThat(describe(read("m.lp", text)))
                .isEqualTo("MAXIMIZE 4 / x 2 int 0..1 / y -1 int 0..inf / c 1 x 3 y -inf..5");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x >= 1                       ; R1 1 x 1..inf
            x => 1|x > 2                 ; R1 1 x 1..inf / R2 1 x 2..inf
            x = -1|- x == 2              ; R1 1 x -1..-1 / R2 -1 x 2..2
            a: x >= 1 b: y <= 2          ; a 1 x 1..inf / b 1 y -inf..2
            2 + x - 3 >= 1               ; R1 1 x 2..inf
            x + y - x + 2 y >= 1         ; R1 3 y 1..inf
            r: -1 <= x + y <= 3          ; r 1 x 1 y -1..3
            r: 3 >= x + 1 >= -1          ; r 1 x -2..2
            r: -inf <= 2 x|- y <= 3      ; r 2 x -1 y -inf..3
            r: x >= -1e30                ; r 1 x -inf..inf
            r: <= 3|0 >= 1|- x <= 0      ; r -inf..3 / R2 1..inf / R3 -1 x -inf..0
            r: -1 <=  <= 3               ; r -1..3
            a–b ≥ 1                      ; R1 1 a–b 1..inf
            7: x >= 1|a-b[1:2]: y >= 1   ; 7 1 x 1..inf / a-b[1:2] 1 y 1..inf
            'x[a-b,-1]+é.t(1,2)+e1 >= 1' ; 'R1 1 x[a-b,-1] 1 é.t(1,2) 1 e1 1..inf'
            2inflow + X >= 1             ; R1 2 inflow 1 X 1..inf
            end - bin >= 1|bounds: x = 1 ; R1 1 end -1 bin 1..inf / bounds 1 x 1..1
            scenario: scenario >= 1      ; scenario 1 scenario 1..inf
            max >= 1|gen <= 2            ; R1 1 max 1..inf / R2 1 gen -inf..2
            """)
    void readsRows(String rows, String expected) {
        assertThat(rows(read("m.lp", "min| x|st|" + rows + "|end"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bounds                          ; real 0..inf    ;
            bounds|x <= 4                   ; real 0..4      ;
            bounds|x >= -4                  ; real -4..inf   ;
            bounds|4 >= x                   ; real 0..4      ;
            bounds -4 <= x <= -2            ; real -4..-2    ;
            bounds|5 >= x >= 1              ; real 1..5      ;
            bounds|x = 2.5                  ; real 2.5..2.5  ;
            bounds|x FREE|x <= 3            ; real -inf..3   ;
            bounds|x <= 3|x free            ; real -inf..inf ; also removes the upper bound
            bounds|-Infinity <= x <= 1e+20  ; real -inf..inf ;
            bounds|x <= -2|x >= -inf        ; real -inf..-2  ;
            bounds|x <= -2                  ; real 0..-2     ; m.lp:6: 'x' has a negative upper bound
            gen|x                           ; int 0..inf     ;
            bounds|x >= 1|bin|x             ; int 1..1       ;
            bin|x|bounds|x = 0              ; int 0..0       ;
            bounds|-3 <= x <= 5|bin|x       ; int 0..1       ; m.lp:6: 'x' is binary
            bounds|x >= 2|bin|x             ; int 2..1       ; m.lp:6: 'x' is binary
            bin|z w                         ; real 0..inf    ; m.lp:6: 'z' is in no row
            bounds|x <= 9007199254740993    ; real 0..9.007199254740992E15 ; is rounded
            """)
    void readsBounds(String sections, String expected, String warning) {
        assertThat(domain(read("m.lp", "min| x|st| x >= -9|" + sections + "|end"), 0))
                .isEqualTo(expected);
        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(line -> line.contains(warning));
    }

    @Test
    void keepsVariablesThatAreSpeltLikeKeywords() {
        Model model = read(
                "m.lp", "Minimize|int: end|Subject To|c: end + bin >= 1|Bounds|end <= 3|bin free|Generals|bin|end|End");
        assertThat(describe(model))
                .isEqualTo("MINIMIZE 0 / end 1 int 0..3 / bin 0 int -inf..inf / c 1 end 1 bin 1..inf");
        assertThat(warnings).singleElement().asString().contains("read here as the variable");
    }

    @Test
    void tellsListedVariablesFromKeywordsByTheirIndent() {
        Model model = read("m.lp", "min|o:|+1 end|+1 binary|+1 gen|+1 x|s.t.|general|  gen|binary|  x|end");
        assertThat(describe(model))
                .isEqualTo(
                        "MINIMIZE 0 / end 1 real 0..inf / binary 1 real 0..inf / gen 1 int 0..inf / x 1 int 0..1 / ");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            min| o: x|\\* constant term = 7.5 *\\|st|end ! m.lp:3: the constant '7.5' is only a comment
            min| x + y;|st| x + y >= 1|end              ! m.lp:2: the semicolon is part of the name 'y;'
            """)
    void warnsOfWhatTheAuthorMayNotMean(String text, String warning) {
        read("m.lp", text);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void skipsCCommentsWhereverABlankMayStand() {
        assertThat(
                        describe(
                                read(
                                        "m.lp",
                                        "/* a|* b */ max /**/|x/*c*/+ 2 a/b /* d */ \\ e|st|r: x <= 1 /* end|*/ x >= /*/*/0|/* f *//* g */end")))
                .isEqualTo(describe(read("m.lp", "max|x + 2 a/b|st|r: x <= 1|x >= 0|end")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            /* Objective function */|min: +x; ! 2
            max: 3x + 2y;|c1: x + y <= 4;     ! 1
            max: 3x + 2y;|-x + y <= 4;        ! 1
            max: 3x;|int x;                   ! 1
            min: ;|x >= 1;                    ! 1
            min|x|st|x >= 1;|end              ! 4
            """)
    void namesTheFormatOfLpSolve(String text, int line) {
        assertRefused(() -> read("m.lp", text), "m.lp", line, "lp_solve");
    }

    @Test
    void takesTheNameFromTheHeaderAndAllowsAnEmptyObjective() {
        Model model = read("m.lp", "\\ Problem name : my model|Minimize| obj:|Subject To| b + a >= 1|End");
        assertThat(model.name()).isEqualTo("my model");
        assertThat(describe(model)).isEqualTo("MINIMIZE 0 / b 0 real 0..inf / a 0 real 0..inf / R1 1 b 1 a 1..inf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x + y|end                                ; 1 ; Minimize or Maximize
            min|x|st|x >= 1                          ; 4 ; ends before End
            min|x|st|x >=                            ; 4 ; cut short
            min|x|st|x >= 1|end|y >= 1               ; 6 ; after End
            min|x y|end                              ; 2 ; found 'y'
            min|1,5 x|end                            ; 2 ; decimal comma
            min|x|st|x >= 0,5|end                    ; 4 ; decimal comma
            min|1.2.3 x|end                          ; 2 ; not a finite number
            min|1e999 x|end                          ; 2 ; too large
            min|x + [ x ^ 2 ] / 2|end                ; 2 ; quadratic
            min|x|st|[ x * y ] <= 1|end              ; 4 ; quadratic
            min|x|st|x * y <= 1|end                  ; 4 ; no products
            min|x|st|2 (x + y) <= 1|end              ; 4 ; parentheses
            min|x|st|b + c = 1 -> x <= 1|end         ; 4 ; does not follow an indicator
            min|x|st|x <= [3.]|end                   ; 4 ; a number stands in brackets
            min|x|/* open|end                        ; 3 ; not closed
            min|x|st|Generals| x|Scenario s|Bounds| x <= 1|End ; 6 ; scenarios
            min|x + bin|st|x <= 5 bin|Binaries|x|end ; 4 ; variables on the left
            min|x + gen|st|bounds|x <= 5 gen|Generals|x|end ; 6 ; after 'gen'
            min|x-a|st|Binaries|x-a|end              ; 5 ; minus sign
            min|x + ,5y|end                          ; 2 ; decimal comma
            min|x + 1/2|end                          ; 2 ; no division
            min|x|st|x!=1|end                        ; 4 ; not a linear relation
            min|x|st|x >= 1|<= 5|end                 ; 5 ; a range is written
            min|x[a, b]|end                          ; 2 ; remove the blanks
            min|x|st|General Constraints|y = ABS ( x )|end ; 5 ; general constraints
            Minimize multi-objectives|a: Priority=1  ; 1 ; multiple objectives
            min|x|st|x >= y|end                      ; 4 ; variables on the left
            min|x|st|x >= 2 y|- z <= 1|end           ; 4 ; variables on the left
            min|x|st|x >= 1 + y <= 3|end             ; 4 ; variables on the left
            min|x|st|1 <= x + y|end                  ; 4 ; must be a range
            min|x|st|1 <= x >= 0|end                 ; 4 ; must be a range
            min|x|st|x >= inf||end                   ; 4 ; infinite side
            min|x|st|x + inf >= 1|end                ; 4 ; infinite constant
            min|x|st|x >= 1|Bounds:|-2 <= x <= 1|end ; 5 ; drop the colon
            min|x|st|bounds|2 x <= 4|end             ; 5 ; no coefficient
            min|x|st|bounds|1 <= x >= 4|end          ; 5 ; do not form a range
            min|x|st|bounds|x <= -inf|end            ; 5 ; infinite bound
            """)
    void refusesWithTheLineAndTheCause(String text, int line, String cause) {
        assertRefused(() -> read("m.lp", text), "m.lp", line, cause);
    }
}
