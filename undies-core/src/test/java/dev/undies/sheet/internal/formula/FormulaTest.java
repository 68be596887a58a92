package dev.undies.sheet.internal.formula;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undies.support.Fuzzer;
import dev.undies.support.Texts;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class FormulaTest {
    /** As seen from C5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A1+$B$2*C$5-$C5                    | R[-4]C[-2]+R2C2*R5C-RC3
            SUM(A:B,C:C,$D:$D,5:5,$1:7)        | SUM(C[-2]:C[-1],C,C4,R,R1:R[2])
            LOG10(A5)+ATAN2(1E5,2.5e-3)        | LOG10(RC[-2])+ATAN2(1E5,2.5e-3)
            "A1 ""B2"" R1C1"&C5                | "A1 ""B2"" R1C1"&RC
            'A1 ''B2'''!C5+Q1!C5+Jan:Dec!C5    | 'A1 ''B2'''!RC+Q1!RC+Jan:Dec!RC
            SUM(Tbl[[A1]:[B'[2]],[@C3],Tbl[#All]) | SUM(Tbl[[A1]:[B'[2]],[@C3],Tbl[#All])
            Rate*XFE1*A1048577*Tax.A1*A1_b     | Rate*XFE1*A1048577*Tax.A1*A1_b
            IF(C5=#N/A,,{1,-2;"A1",TRUE})*5%   | IF(RC=#N/A,,{1,-2;"A1",TRUE})*5%
            SUM((C5,C6) C5:INDEX(C:C,2))+NOW() | SUM((RC,R[1]C) RC:INDEX(C,2))+NOW()
            XFD1048576+[1]Other!C5             | R[1048571]C[16381]+[1]Other!RC
            """)
    void bothWays(String a1, String r1c1) {
        assertThat(Formula.parseA1("=" + a1, 5, 3).r1c1()).isEqualTo(r1c1);
        assertThat(Formula.parseR1C1(r1c1).a1(5, 3)).isEqualTo(a1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``         | a value is missing
            1+         | a value is missing
            *1         | a value is missing
            SUM(1      | a closing ) is missing
            1)         | closes nothing
            "a         | a closing " is missing
            'a'        | text takes double quotes
            T[a        | a closing ] is missing
            A1"x"      | an operator is missing
            RC[-1]*2   | pass it to formulaR1C1
            1~2        | has no meaning here
            A2*1,19    | a decimal number takes a point
            "a" "b"    | an operator is missing between two values
            {A2,B2}    | braces hold only
            {1,2;3}    | rows of equal length
            Sheet1!5   | must be followed by a cell
            """)
    void slipsOfSyntax(String formula, String problem) {
        assertThatThrownBy(() -> Formula.parseA1(formula, 1, 1))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining(problem);
    }

    @Test
    void newerFunctionsGetTheirPrefixes() {
        assertThat(Formula.parseA1(
                                "xlookup(SUM(A1),FILTER(B:B,1),STDEV.S(1))&\"IFS(\"&_xlfn.IFS(1,2)&LET(x,Rate,y,x,x+y)",
                                1,
                                1)
                        .forXlsx(null)
                        .a1(1, 1))
                .isEqualTo(
                        "_xlfn.XLOOKUP(SUM(A1),_xlfn._xlws.FILTER(B:B,1),_xlfn.STDEV.S(1))&\"IFS(\"&_xlfn.IFS(1,2)&_xlfn.LET(_xlpm.x,Rate,_xlpm.y,_xlpm.x,_xlpm.x+_xlpm.y)");
    }

    @Test
    void variablesArePrefixedOnlyWithinTheirScope() {
        assertThat(Formula.parseA1("LET(sum,SUM(sum),f,LAMBDA(n,n),f(sum)+SUM(1))+sum", 1, 1)
                        .forXlsx(null)
                        .a1(1, 1))
                .isEqualTo(
                        "_xlfn.LET(_xlpm.sum,SUM(sum),_xlpm.f,_xlfn.LAMBDA(_xlpm.n,_xlpm.n),_xlpm.f(_xlpm.sum)+SUM(1))+sum");
    }

    @Property(seed = "1")
    void a1ToR1C1AndBackIsTheIdentity(
            @ForAll("formulas") String formula,
            @ForAll @IntRange(min = 1, max = Area.MAX_ROWS) int row,
            @ForAll @IntRange(min = 1, max = Area.MAX_COLUMNS) int column) {
        assertThat(Formula.parseR1C1(Formula.parseA1(formula, row, column).r1c1())
                        .a1(row, column))
                .isEqualTo(formula);
    }

    @Test
    void fuzzing() throws Exception {
        Fuzzer.run(FormulaTest.class, 60_000);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        TableExtent table = new TableExtent("T", "S", List.of("a", "b"), 1, 2, 9, true, true);
        for (boolean r1c1 : List.of(true, false)) {
            try {
                Formula formula = r1c1 ? Formula.parseR1C1(text) : Formula.parseA1(text, 9, 9);
                formula.r1c1();
                formula.forXlsx(table).a1(9, 9);
                formula.withoutTables(name -> table, table, "Other").a1(9, 9);
            } catch (FormulaException itsOwnError) {
                requireNonNull(itsOwnError.getMessage());
            }
        }
    }

    @Provide
    Arbitrary<String> formulas() {
        Arbitrary<String> dollar = Arbitraries.of("", "$");
        Arbitrary<String> column = Combinators.combine(
                        dollar,
                        Arbitraries.integers()
                                .between(1, Area.MAX_COLUMNS)
                                .map(number -> org.apache.poi.ss.util.CellReference.convertNumToColString(number - 1)))
                .as(String::concat);
        Arbitrary<String> row = Combinators.combine(
                        dollar, Arbitraries.integers().between(1, Area.MAX_ROWS).map(String::valueOf))
                .as(String::concat);
        Arbitrary<String> cell = Combinators.combine(column, row).as(String::concat);
        Arbitrary<String> reference = Arbitraries.oneOf(cell, span(cell), span(column), span(row));
        Arbitrary<String> operand = Arbitraries.oneOf(
                Combinators.combine(Arbitraries.of("", "Sheet1!", "'R1C1 A1'!", "Q1!"), reference)
                        .as(String::concat),
                reference.map(inner -> "LOG10(" + inner + ")"),
                Texts.any().map(text -> "\"" + text.replace("\"", "\"\"") + "\""),
                Arbitraries.of("1E5", "0.5", "TRUE", "Rate", "Tbl[A1]", "[@[B2]]", "#REF!", "{1,2;3,4}"));
        return Combinators.combine(operand.list().ofMinSize(1).ofMaxSize(5), Arbitraries.of("+", " * ", "&", "<="))
                .as((operands, operator) -> String.join(operator, operands));
    }

    private static Arbitrary<String> span(Arbitrary<String> corner) {
        return corner.tuple2().map(corners -> corners.get1() + ":" + corners.get2());
    }
}
