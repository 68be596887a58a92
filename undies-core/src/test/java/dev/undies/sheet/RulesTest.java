package dev.undies.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.Action;
import dev.undies.data.Columns;
import dev.undies.sheet.choice.Alert;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.choice.DatePeriod;
import dev.undies.sheet.choice.IconSet;
import dev.undies.support.Books;
import dev.undies.support.Dom;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.ConditionalFormattingEvaluator;
import org.apache.poi.ss.formula.WorkbookEvaluatorProvider;
import org.apache.poi.ss.usermodel.ConditionType;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.IconMultiStateFormatting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Conditional formats and validations. */
class RulesTest {
    private static final Style RED =
            Style.DEFAULT.bold().color("#9C0006").fill("#FFC7CE").border(BorderLine.THIN);
    private static final List<Object> NUMBERS = List.of(1, 2, 2, 10);
    private static final List<Object> TEXTS = Arrays.asList("apple", "Pineapple", "a\"b", null);

    static Stream<Arguments> rules() {
        LocalDate today = LocalDate.now();
        List<Object> days = List.of(today.minusDays(70), today.minusDays(1), today, today.plusDays(70));
        List<Object> errors = List.of(1, CellError.VALUE);
        return Stream.of(
                rule(ConditionalFormat.cell(Condition.between(2, 9), RED), NUMBERS, "cellIs", 2, 3),
                rule(ConditionalFormat.cell(Condition.notBetween(2, 9), RED), NUMBERS, "cellIs", 1, 4),
                rule(ConditionalFormat.cell(Condition.greaterThan(Cell.formula("$A$2")), RED), NUMBERS, "cellIs", 4),
                rule(ConditionalFormat.cell(Condition.equalTo("a\"b"), RED), TEXTS, "cellIs", 3),
                rule(ConditionalFormat.formula("MOD(A1,2)=0", RED), NUMBERS, "expression", 2, 3, 4),
                rule(ConditionalFormat.contains("apple", RED), TEXTS, "containsText", 1, 2),
                rule(ConditionalFormat.doesNotContain("apple", RED), TEXTS, "notContainsText", 3, 4),
                rule(ConditionalFormat.startsWith("a", RED), TEXTS, "beginsWith", 1, 3),
                rule(ConditionalFormat.endsWith("\"b", RED), TEXTS, "endsWith", 3),
                rule(ConditionalFormat.date(DatePeriod.LAST_7_DAYS, RED), days, "timePeriod", 2, 3),
                rule(ConditionalFormat.top(1, RED), NUMBERS, "top10", 4),
                rule(ConditionalFormat.bottomPercent(25, RED), NUMBERS, "top10", 1),
                rule(ConditionalFormat.aboveAverage(RED), NUMBERS, "aboveAverage", 4),
                rule(ConditionalFormat.belowAverage(RED), NUMBERS, "aboveAverage", 1, 2, 3),
                rule(ConditionalFormat.duplicates(RED), NUMBERS, "duplicateValues", 2, 3),
                rule(ConditionalFormat.unique(RED), NUMBERS, "uniqueValues", 1, 4),
                rule(ConditionalFormat.blanks(RED), TEXTS, "containsBlanks", 4),
                rule(ConditionalFormat.noBlanks(RED), TEXTS, "notContainsBlanks", 1, 2, 3),
                rule(ConditionalFormat.errors(RED), errors, "containsErrors", 2),
                rule(ConditionalFormat.noErrors(RED), errors, "notContainsErrors", 1));
    }

    /** XLS stores the formula that XMLSS gets too, so POI's evaluation of it checks both. */
    @ParameterizedTest
    @MethodSource("rules")
    void poiAppliesEachRuleToTheRightCells(
            ConditionalFormat rule, List<Object> values, String type, List<Integer> rows) {
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> {
            values.forEach(value -> sheet.row().cell(value));
            sheet.conditionalFormat("A1:A" + values.size(), rule);
        });
        for (var book : Books.poi(content)) {
            var evaluator = new ConditionalFormattingEvaluator(
                    book, (WorkbookEvaluatorProvider) book.getCreationHelper().createFormulaEvaluator());
            assertThat(IntStream.rangeClosed(1, values.size())
                            .filter(row -> !evaluator
                                    .getConditionalFormattingForCell(Books.cell(book, "A" + row))
                                    .isEmpty()))
                    .as(book.getSpreadsheetVersion().name())
                    .isEqualTo(rows);
            assertThat(book.getSheetAt(0)
                            .getSheetConditionalFormatting()
                            .getConditionalFormattingAt(0)
                            .getRule(0)
                            .getFontFormatting()
                            .isBold())
                    .isTrue();
        }
        assertThat(Dom.parse(Books.xlsx(content).getSheetAt(0).getCTWorksheet().xmlText())
                        .text("//cfRule/@type"))
                .isEqualTo(type);
        assertThat(Books.xmlss(content).text("//Condition/Format/@Style"))
                .startsWith("color:#9C0006;font-weight:700;background:#FFC7CE;border-left:");
    }

    @Test
    void everyRuleInOneSample() {
        List<ConditionalFormat> all = new ArrayList<>(
                rules().map(arguments -> (ConditionalFormat) arguments.get()[0]).toList());
        Arrays.stream(DatePeriod.values())
                .forEach(period -> all.add(ConditionalFormat.date(period, RED).stopIfTrue()));
        Action<Workbook, RuntimeException> content = Books.sheet(sheet -> IntStream.range(0, all.size())
                .forEach(i ->
                        sheet.conditionalFormat(Sheet.address(1, i + 1) + ":" + Sheet.address(9, i + 1), all.get(i))));
        Books.poi(content)
                .forEach(book -> assertThat(book.getSheetAt(0)
                                .getSheetConditionalFormatting()
                                .getNumConditionalFormattings())
                        .isEqualTo(all.size()));
        assertThat(Books.xmlss(content).all("//ConditionalFormatting")).hasSameSizeAs(all);
    }

    @Test
    void scalesBarsAndIcons() {
        var formats = Books.xlsx(Books.sheet(sheet -> {
                    sheet.conditionalFormat("A:A", ConditionalFormat.colorScale("#FF0000", "#FFFFFF", "#0000FF"));
                    sheet.conditionalFormat(
                            "B1:B9",
                            ConditionalFormat.dataBar("#00FF00")
                                    .thresholds(0, 5)
                                    .hideValues());
                    sheet.conditionalFormat(
                            "C1:C9",
                            ConditionalFormat.icons(IconSet.ARROWS_3)
                                    .thresholds(0, 1)
                                    .reversed());
                    Arrays.stream(IconSet.values())
                            .forEach(icons -> sheet.conditionalFormat("D1:D9", ConditionalFormat.icons(icons)));
                }))
                .getSheetAt(0)
                .getSheetConditionalFormatting();
        List<ConditionalFormattingRule> rules = IntStream.range(0, formats.getNumConditionalFormattings())
                .<ConditionalFormattingRule>mapToObj(
                        i -> formats.getConditionalFormattingAt(i).getRule(0))
                .toList();
        assertThat(rules.get(0).getColorScaleFormatting().getColors()).hasSize(3);
        assertThat(rules.get(1).getConditionType()).isEqualTo(ConditionType.DATA_BAR);
        assertThat(rules.get(1).getDataBarFormatting().getMaxThreshold().getValue())
                .isEqualTo(5);
        assertThat(rules.get(2).getMultiStateFormatting().isReversed()).isTrue();
        assertThat(rules.subList(3, rules.size()))
                .extracting(rule -> rule.getMultiStateFormatting().getIconSet())
                .containsExactlyInAnyOrder(IconMultiStateFormatting.IconSet.values());
    }

    @Test
    void validationsOfEveryType() {
        List<Validation> all = List.of(
                Validation.any().prompt("Title", "Hint"),
                Validation.wholeNumber(Condition.between(1, 10))
                        .error(Alert.WARNING, "Oops", "1 to 10")
                        .rejectBlank(),
                Validation.decimal(Condition.atLeast(Cell.formula("A1"))),
                Validation.list("a", "b c"),
                Validation.date(Condition.lessThan(LocalDate.of(1900, 3, 1))),
                Validation.time(Condition.notEqualTo(LocalTime.NOON)),
                Validation.textLength(Condition.atMost(5)),
                Validation.formula("ISEVEN(H1)"),
                Validation.list(DataRange.of("A5:A9")).dropDown(false));
        Action<Workbook, RuntimeException> content = Books.sheet(sheet ->
                IntStream.range(0, all.size()).forEach(i -> sheet.validation(Sheet.address(1, i + 1), all.get(i))));
        for (var book : Books.poi(content)) {
            List<? extends DataValidation> read = book.getSheetAt(0).getDataValidations();
            assertThat(read)
                    .extracting(
                            validation -> validation.getValidationConstraint().getValidationType())
                    .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 3);
            assertThat(read.get(0).getPromptBoxText()).isEqualTo("Hint");
            assertThat(read.get(1).getErrorBoxTitle()).isEqualTo("Oops");
            assertThat(read.get(1).getErrorStyle()).isEqualTo(DataValidation.ErrorStyle.WARNING);
            assertThat(read.get(1).getEmptyCellAllowed()).isFalse();
            assertThat(read.get(2).getValidationConstraint().getFormula1()).isEqualTo("A1");
            assertThat(read.get(8).getValidationConstraint().getFormula1()).isEqualTo("$A$5:$A$9");
            assertThat(read.get(3).getValidationConstraint().getExplicitListValues())
                    .containsExactly("a", "b c");
        }
        assertThat(Books.xmlss(content).texts("//DataValidation"))
                .containsExactly(
                        "R1C1TitleHint",
                        "R1C2WholeBetween110Warn1 to 10Oops",
                        "R1C3DecimalGreaterOrEqualRC[-2]",
                        "R1C4List\"a,b c\"",
                        "R1C5DateLess61",
                        "R1C6TimeNotEqual0.5",
                        "R1C7TextLengthLessOrEqual5",
                        "R1C8CustomISEVEN(RC)",
                        "R1C9ListR5C1:R9C1");
    }

    @Test
    void bothCanFollowATablesColumn() {
        TableOptions table = TableOptions.DEFAULT
                .conditionalFormat("Item", ConditionalFormat.formula("[@Quantity]>3", RED))
                .validation("Price", Validation.decimal(Condition.atLeast(0)));
        Action<Workbook, RuntimeException> content =
                book -> book.table("Data", Columns.of(TablesTest.Sale.class), TablesTest.SALES, table);
        for (var book : Books.poi(content)) {
            var format = book.getSheetAt(0).getSheetConditionalFormatting().getConditionalFormattingAt(0);
            assertThat(format.getFormattingRanges()[0].formatAsString() + " "
                            + format.getRule(0).getFormula1())
                    .isEqualTo("A2:A4 $B2>3");
            assertThat(book.getSheetAt(0)
                            .getDataValidations()
                            .get(0)
                            .getRegions()
                            .getCellRangeAddress(0)
                            .formatAsString())
                    .isEqualTo("C2:C4");
        }
        assertThat(Books.xmlss(content).text("//ConditionalFormatting")).isEqualTo("R2C1:R4C1RC2>3");
    }

    private static Arguments rule(ConditionalFormat rule, List<Object> values, String type, Integer... rows) {
        return Arguments.of(rule, values, type, List.of(rows));
    }
}
