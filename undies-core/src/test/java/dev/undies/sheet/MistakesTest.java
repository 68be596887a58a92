package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import dev.undies.markup.Tags;
import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.choice.TableStyle;
import dev.undies.sheet.choice.Visibility;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.support.Books;
import dev.undies.support.Grids;
import dev.undies.support.Wire;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What would make Excel refuse or repair a file is an error at the call, in every format. */
class MistakesTest {
    private static final Columns<Integer> NUMBERS = Columns.<Integer>empty().add("n", n -> n);

    @Test
    void markupThatIsOnlyKnownAsText() {
        refused(
                "cell A1: The markup \"<b>x</b>\" has no text",
                sheet -> sheet.row().cell(Tags.raw("<b>x</b>")));
        refused("The markup \"&nbsp;\" has no text", sheet -> sheet.row().cell(Tags.p("a", Tags.raw("&nbsp;"))));
        refused("The markup \"<img />\" has no text", sheet -> sheet.row().cell(Tags.img()));
    }

    @Test
    void goingBackwards() {
        refused(
                "Sheet \"Data\": cannot go back to row 2. Rows count from 1 and are written in order; the next can be 6 or later.",
                sheet -> {
                    sheet.row(5);
                    sheet.at("A2");
                });
        refused(
                "Sheet \"Data\", row 1: cannot go to column A.",
                sheet -> sheet.row().cells(1, 2).at(1));
        refused("Sheet \"Data\", row 1 has ended.", sheet -> {
            Row first = sheet.row();
            sheet.row();
            first.cell(1);
        });
        refused(
                "row 1: a row's style, height and visibility come before its first cell",
                sheet -> sheet.row().cell(1).height(20));
    }

    @Test
    void declarationsThatComeTooLate() {
        List<Consumer<Sheet>> late = List.of(
                Sheet::column,
                sheet -> sheet.freezeRows(1),
                sheet -> sheet.view(SheetView.DEFAULT),
                sheet -> sheet.pageSetup(PageSetup.DEFAULT),
                sheet -> sheet.protect(Protection.DEFAULT));
        late.forEach(call -> refused("before the sheet's first row.", sheet -> {
            sheet.row();
            call.accept(sheet);
        }));
    }

    @Test
    void onlyXmlssNeedsItsStylesFirst() {
        Action<Workbook, RuntimeException> content = book -> {
            book.sheet("Data", sheet -> sheet.row().cell(1));
            book.style(Style.DEFAULT.italic());
        };
        Books.xlsx(content);
        assertThatIllegalStateException()
                .isThrownBy(() -> Books.xmlss(content))
                .withMessage(
                        "It is too late for a new style, which xmlss needs before any row. Move book.style(…) before the first sheet.");
    }

    @Test
    void overlaps() {
        refused("Sheet \"Data\", cell A2: The merge A2:B2 overlaps the merge B1:B3", sheet -> {
            sheet.at("B1").cell(Cell.of(1).merge(3, 1));
            sheet.row().cell(Cell.of(1).merge(1, 2));
        });
        refused("Sheet \"Data\", cell B2 lies inside the merge A1:B2", sheet -> {
            sheet.row().cell(Cell.of(1).merge(2, 2));
            sheet.at("B2");
        });
        refused("cell A2: The formula A2 overlaps the array formula A1:A2", sheet -> {
            sheet.row().cell(Cell.formula("{1;2}").array(2, 1));
            sheet.row().formula("1");
        });
        refused("cell A2: the table overlaps the merge or array formula A1:A2", sheet -> {
            sheet.row().cell(Cell.of(1).merge(2, 1));
            sheet.table(NUMBERS, List.of(1), TableOptions.DEFAULT);
        });
        refused(
                "cell A2: A table or an array formula cannot hold the merge A2:B2",
                sheet -> sheet.table(
                        Columns.<Integer>empty().add("n", n -> Cell.of(n).merge(1, 2)),
                        List.of(1),
                        TableOptions.DEFAULT));
        refused("the filter on A1:B9 overlaps the table at A1", sheet -> {
            sheet.table(NUMBERS, List.of(1), TableOptions.DEFAULT);
            sheet.filter(Filter.on("A1:B9"));
        });
        refused("the columns C:D overlap A:C", sheet -> {
            sheet.column("A:C");
            sheet.column("C:D");
        });
        refused("the validation of A2 overlaps that of A1:A3", sheet -> {
            sheet.validation("A1:A3", Validation.any());
            sheet.validation("A2", Validation.any());
        });
    }

    @Test
    void limits() {
        refused("is past the", sheet -> sheet.row(1_048_577));
        refused("columns that", sheet -> sheet.row().cells(new Object[16_385]));
        refused(
                "cell B1: An area of 1 rows and 16384 columns leaves the sheet",
                sheet -> sheet.row().cell(1).cell(Cell.of(1).merge(1, 16_384)));
        refused(
                "Sheet \"Data\", column A: the width is 256.0; Excel takes 0 to 255.",
                sheet -> sheet.column().width(256));
        refused("Sheet \"Data\", row 1: the height is NaN", sheet -> sheet.row().height(Double.NaN));
        refused("frozen or split panes, but not both", sheet -> {
            sheet.freezeRows(1);
            sheet.view(SheetView.DEFAULT.split(10, 0));
        });
        refused("\"A0\" is not a range", sheet -> sheet.at("A0"));
        refused("Every sheet is hidden", sheet -> sheet.view(SheetView.DEFAULT.visibility(Visibility.HIDDEN)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q1", "R1C1", "r", "C", "a b", "1a", "", "TRUE"})
    void illegalNames(String name) {
        refused("is not a legal name", sheet -> sheet.define(name, "1"));
        refused("is not a legal name", sheet -> sheet.table(NUMBERS, List.of(1), TableOptions.DEFAULT.name(name)));
    }

    @Test
    void tablesAndNamesShareOneNamespace() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Books.xlsx(book -> {
                    book.define("Sales", "1");
                    book.table("Data", NUMBERS, List.of(1), TableOptions.DEFAULT.name("SALES"));
                }))
                .withMessageContaining("\"SALES\" is taken");
    }

    @Test
    void aStyleFromAnotherWorkbook() {
        StyleId foreign = Workbook.to(Xlsx.FORMAT, new Wire()).style(Style.DEFAULT.bold());
        refused(
                "Sheet \"Data\", cell A1: the StyleId belongs to another workbook.",
                sheet -> sheet.row().cell(1, foreign));
        refused(
                "Sheet \"Data\", row 1: the StyleId belongs",
                sheet -> sheet.row().style(foreign));
    }

    @Test
    void badValuesAndFormulas() {
        refused(
                "Sheet \"Data\", cell B1: A byte[] has no text of its own.",
                sheet -> sheet.row().cells(1, new byte[1]));
        refused(
                "Sheet \"Data\", cell A1: In the formula \"SUM(A2;A3)\", at character 7, arguments are separated by commas",
                sheet -> sheet.row().formula("SUM(A2;A3)"));
        refused("cell A1: The formula refers to row 0", sheet -> sheet.row().cell(Cell.formulaR1C1("R[-1]C")));
        assertThatIllegalStateException()
                .isThrownBy(() -> Books.xlsx(Books.sheet(sheet -> sheet.row().formula("SUM(Typo[n])"))))
                .withMessageContaining("cell A1 refers to the table Typo");
    }

    @Test
    void referencesToWhatNeverComes() {
        refused(
                "Sheet \"Data\", cell A1 refers to the sheet \"P/L\", but the sheets are [Data].",
                sheet -> sheet.row().formula("'P/L'!A1"));
        refused(
                "refers to the sheet \"Typo\"",
                sheet -> sheet.row().cell(Cell.of(1).link("Typo", "A1")));
        for (String reference : List.of("Later[Typo]", "Later[#Total]", "Later[[n] junk]")) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> Books.xlsx(book -> {
                        book.sheet("Data", sheet -> sheet.row().formula("SUM(" + reference + ")"));
                        book.table("Later", NUMBERS, List.of(1));
                    }))
                    .withMessageStartingWith("Sheet \"Data\", cell A1: ");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Books.xlsx(book -> book.define("Rate", "$B$1")))
                .withMessageContaining("needs a sheet");
    }

    @Test
    void aTablesRulesAreCheckedBeforeItsSourceIsReadToTheEnd() {
        Rows<Integer> endless = Rows.from(() -> Stream.generate(() -> 1));
        refused(
                "cell A2: Excel takes no array constant",
                sheet -> sheet.table(
                        NUMBERS,
                        endless,
                        TableOptions.DEFAULT.conditionalFormat(
                                "n", ConditionalFormat.formula("OR(A2={1,2})", Style.DEFAULT))));
    }

    @Test
    void aCaughtFailureInATableOrInStrictModeCannotBeFinishedOver() {
        refused(
                "cannot go on after it failed",
                sheet -> catchThrowable(() ->
                        sheet.table(NUMBERS, Rows.from(() -> Stream.of(1, 0).map(n -> 1 / n)), TableOptions.DEFAULT)));
        assertThatIllegalStateException()
                .isThrownBy(() -> Books.bytes(
                        Xmlss.FORMAT,
                        WorkbookOptions.DEFAULT.strict(true),
                        Books.sheet(sheet -> catchThrowable(() -> sheet.row().cell("\0")))))
                .withMessageContaining("cannot go on");
    }

    @Test
    void badArguments() {
        Map<Runnable, String> calls = Map.of(
                () -> Style.DEFAULT.fill("red"), "\"red\" is not a colour",
                () -> Style.DEFAULT.format("0 \"kg"), "unclosed quote",
                () -> Style.DEFAULT.rotate(91), "The rotation is 91",
                () -> TableStyle.dark(12), "give 1 to 11",
                () -> Validation.list("a".repeat(200), "b".repeat(55)), "has 256 characters",
                () -> Validation.list("a,b"), "no comma in an item",
                () -> Validation.any().prompt("t".repeat(33), ""), "takes at most 32",
                () -> PageSetup.DEFAULT.header(PageSection.LEFT, "&".repeat(127)), "takes at most 255",
                () -> Filter.on("A1:B1").top("C", 1), "C is not one column",
                () -> DataRange.of("A1:B2"), "give one row or one column");
        calls.forEach((call, message) ->
                assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message));
    }

    @Test
    void aRefusedCellLeavesTheWorkbookSound() {
        for (Format format : ValuesTest.FORMATS) {
            assertThat(Grids.read(format, Books.kept(format, Books.sheet(sheet -> {
                        Row row = sheet.row().cell("a");
                        assertThatIllegalArgumentException()
                                .isThrownBy(() ->
                                        row.cell(Cell.of("x".repeat(40_000)).merge(2, 2)));
                        assertThatIllegalArgumentException().isThrownBy(() -> row.formula("1+"));
                        row.cell("b");
                    }))))
                    .isEqualTo(Map.of("A1", "a", "B1", "b"));
        }
    }

    @Test
    void writingAfterTheEnd() {
        Workbook book = Workbook.to(Xlsx.FORMAT, new Wire());
        Sheet first = book.sheet("First");
        Row row = book.sheet("Second").row();
        assertThatIllegalStateException().isThrownBy(first::row).withMessageStartingWith("Sheet \"First\" has ended.");
        book.finish();
        assertThatIllegalStateException().isThrownBy(() -> row.cell(1));
        assertThatIllegalStateException().isThrownBy(() -> book.sheet("Third")).withMessageContaining("finished");
    }

    private static void refused(String message, Action<Sheet, RuntimeException> content) {
        for (Format format : List.of(Xlsx.FORMAT, Xmlss.FORMAT, Xls.FORMAT)) {
            assertThatThrownBy(
                            () -> Books.bytes(format, Books.QUIET, Books.sheet(content)),
                            "%s refuses: %s",
                            format,
                            message)
                    .isInstanceOfAny(IllegalArgumentException.class, IllegalStateException.class)
                    .hasMessageContaining(message);
        }
    }
}
