package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayFormulasTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "A1+B1",
                "SUM(A1:A3)*2",
                "VLOOKUP(A1,B:C,2,FALSE)",
                "SUMIFS(A1:A3,B1:B3,C1,C1:C3,\">1\")",
                "SUMPRODUCT((A1:A3>1)*B1:B3)",
                "INDEX(A1:A3,MATCH(B1,C1:C3,0))",
                "SUM(A1:INDEX(A:A,3))",
                "OFFSET(A1,1,1)",
                "A1*Tax",
                "SUM(Prices)",
                "ROW()",
                "SUM((A1:A2,B1:B2))",
                "IF(A1,TRUE,\"{\")",
                "SUM({1,2})"
            })
    void aFormulaOfSingleValuesStaysPlain(String formula) {
        assertThat(cell(Cell.formula(formula)).all("@cm|f/@t")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A1:A3",
                "A1:A3*2",
                "-A:A",
                "TRANSPOSE(A1:A3)",
                "SUM(ROUND(A1:A3,0))",
                "MAX(IF(A1:A3<5,A1:A3))",
                "SUM(A1:A3*B1:B3)",
                "SUMPRODUCT(IF(A1:A3>1,1,0))",
                "COUNTIF(A1:A3,B1:B3)",
                "MATCH(1,(A1:A3=1)*(B1:B3=2),0)",
                "INDEX(A1:B3,0,1)",
                "INDEX(A1:B3,2)",
                "OFFSET(A1,0,0,3)",
                "INDIRECT(A1)",
                "Prices*2",
                "LEN(Later)",
                "{1,2}",
                "ROW(1:3)",
                "MMULT(A1:B2,A1:B2)",
                "xlookup(A1,B:B,C:D)"
            })
    void aFormulaOfArraysIsDynamic(String formula) {
        Dom cell = cell(Cell.formula(formula));

        assertThat(cell.text("@cm")).isEqualTo("1");
        assertThat(cell.attributes("f")).isEqualTo(Map.of("t", "array", "ref", "E1"));
    }

    @Test
    void aCallerCanMarkOneAndNameItsCells() {
        Dom cell = cell(Cell.formula("INDEX(A1:B3,C1,1)").dynamic().array(3, 1));

        assertThat(cell.text("@cm")).isEqualTo("1");
        assertThat(cell.text("f/@ref")).isEqualTo("E1:E3");
    }

    @Test
    void aTablesCellNeverSpills() {
        Map<String, byte[]> parts = Books.parts(Books.kept(Xlsx.FORMAT, table("SUM(IF([N]>[@N],1,0))")));

        assertThat(Dom.parse(parts.get("xl/worksheets/sheet1.xml")).texts("//c/@cm|//f/@ref"))
                .containsExactly("B2", "B3");
        assertThat(Dom.parse(parts.get("xl/tables/table1.xml")).text("//calculatedColumnFormula/@array"))
                .isEqualTo("1");
        assertThat(Books.notices(Xlsx.FORMAT, table("[N]*2"))).isEmpty();
        assertThat(Books.notices(Xlsx.FORMAT, table("UNIQUE([N])")))
                .singleElement()
                .asString()
                .contains("B2", "cannot spill");
    }

    @Test
    void aFormatThatCannotSpillSaysSo() {
        assertThat(Books.xmlss(Books.sheet(sheet -> sheet.row().formula("SUM(B1:B3*2)")))
                        .text("//Cell/@ArrayRange"))
                .isEqualTo("R1C1");
        for (Format format : List.of(Xmlss.FORMAT, Xls.FORMAT)) {
            assertThat(Books.notices(format, Books.sheet(sheet -> sheet.row().formula("B1:B3*2"))))
                    .singleElement()
                    .asString()
                    .contains("spill");
            assertThat(Books.notices(format, Books.sheet(sheet -> sheet.row().formula("SUM(B1:B3*2)"))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BYROW(A1:B2,SUM)                         | _xlfn.BYROW(A1:B2,_xleta.SUM)
            MAP(Year,A1:A2,max)                      | _xlfn.MAP(Year,A1:A2,_xleta.MAX)
            GROUPBY(A:A,Count,HSTACK(SUM,PERCENTOF)) | _xlfn.GROUPBY(A:A,Count,_xlfn.HSTACK(_xleta.SUM,_xleta.PERCENTOF))
            BYCOL(A1:B2,MyLambda)                    | _xlfn.BYCOL(A1:B2,MyLambda)
            LET(sum,1,BYROW(A:A,sum))                | _xlfn.LET(_xlpm.sum,1,_xlfn.BYROW(A:A,_xlpm.sum))
            STOCKHISTORY(A1,B1)&TRANSLATE(A1)        | _xlfn.STOCKHISTORY(A1,B1)&_xlfn.TRANSLATE(A1)
            WORKDAY.INTL(A1,1)                       | WORKDAY.INTL(A1,1)
            """)
    void prefixes(String typed, String stored) {
        assertThat(cell(Cell.formula(typed)).text("f")).isEqualTo(stored);
    }

    @Test
    void whatMayMisleadOrPassesALimitIsWarnedOf() {
        assertThat(Books.notices(Xlsx.FORMAT, book -> {
                    book.define("Fixed", "Data!$A$1:$A$2");
                    book.define("Sales", "Data!A1:A2");
                    book.sheet("Data")
                            .row()
                            .formula("ABS(".repeat(64) + 1 + ")".repeat(64))
                            .formula("ABS(".repeat(65) + 1 + ")".repeat(65))
                            .formula("SUM(" + "1,".repeat(255) + "1)");
                }))
                .satisfiesExactly(
                        name -> assertThat(name).contains("Sales", "Put $"),
                        depth -> assertThat(depth).contains("B1", "65", "64"),
                        width -> assertThat(width).contains("C1", "256", "255"));
    }

    private static Action<Workbook, RuntimeException> table(String formula) {
        return book -> book.table(
                "Data",
                Columns.<Integer>empty().add("N", n -> n).add("F", n -> null, column -> column.formula(formula)),
                List.of(1, 2));
    }

    private static Dom cell(Cell formula) {
        byte[] file = Books.kept(Xlsx.FORMAT, book -> {
            book.define("Tax", "0.19");
            book.define("Prices", "Data!$A$1:$A$3");
            book.sheet("Data").at("E1").cell(formula);
        });
        return Dom.parse(Books.parts(file).get("xl/worksheets/sheet1.xml"))
                .all("//c")
                .get(0);
    }
}
