package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.data.Total;
import dev.undies.sheet.choice.Alert;
import dev.undies.sheet.choice.DatePeriod;
import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.choice.IconSet;
import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.choice.SparklinePoint;
import dev.undies.sheet.choice.SparklineType;
import dev.undies.sheet.internal.rule.Accepts;
import dev.undies.sheet.internal.rule.ConditionSpec;
import dev.undies.sheet.internal.rule.FormatRule;
import dev.undies.sheet.internal.rule.ThresholdSpec;
import org.jspecify.annotations.Nullable;

/** The format's words for the choices on a sheet. */
final class SheetWords {
    private SheetWords() {}

    static String of(Alert alert) {
        return switch (alert) {
            case STOP -> "stop";
            case WARNING -> "warning";
            case INFORMATION -> "information";
        };
    }

    static String of(ConditionSpec.Comparison comparison) {
        return switch (comparison) {
            case BETWEEN -> "between";
            case NOT_BETWEEN -> "notBetween";
            case EQUAL -> "equal";
            case NOT_EQUAL -> "notEqual";
            case GREATER_THAN -> "greaterThan";
            case LESS_THAN -> "lessThan";
            case GREATER_THAN_OR_EQUAL -> "greaterThanOrEqual";
            case LESS_THAN_OR_EQUAL -> "lessThanOrEqual";
        };
    }

    static String of(Accepts.Measure measure) {
        return switch (measure) {
            case WHOLE_NUMBER -> "whole";
            case DECIMAL -> "decimal";
            case DATE -> "date";
            case TIME -> "time";
            case TEXT_LENGTH -> "textLength";
        };
    }

    static String of(DatePeriod period) {
        return switch (period) {
            case YESTERDAY -> "yesterday";
            case TODAY -> "today";
            case TOMORROW -> "tomorrow";
            case LAST_7_DAYS -> "last7Days";
            case LAST_WEEK -> "lastWeek";
            case THIS_WEEK -> "thisWeek";
            case NEXT_WEEK -> "nextWeek";
            case LAST_MONTH -> "lastMonth";
            case THIS_MONTH -> "thisMonth";
            case NEXT_MONTH -> "nextMonth";
        };
    }

    static String of(FormatRule.TextTest test) {
        return switch (test) {
            case CONTAINS -> "containsText";
            case LACKS -> "notContainsText";
            case STARTS_WITH -> "beginsWith";
            case ENDS_WITH -> "endsWith";
        };
    }

    static String of(FormatRule.Content content) {
        return switch (content) {
            case DUPLICATES -> "duplicateValues";
            case UNIQUE -> "uniqueValues";
            case BLANKS -> "containsBlanks";
            case NO_BLANKS -> "notContainsBlanks";
            case ERRORS -> "containsErrors";
            case NO_ERRORS -> "notContainsErrors";
        };
    }

    static String of(ThresholdSpec.Kind kind) {
        return switch (kind) {
            case LOWEST -> "min";
            case HIGHEST -> "max";
            case NUMBER -> "num";
            case PERCENT -> "percent";
            case PERCENTILE -> "percentile";
            case FORMULA -> "formula";
        };
    }

    static String of(IconSet set) {
        return switch (set) {
            case ARROWS_3 -> "3Arrows";
            case ARROWS_GRAY_3 -> "3ArrowsGray";
            case FLAGS_3 -> "3Flags";
            case TRAFFIC_LIGHTS_3 -> "3TrafficLights1";
            case TRAFFIC_LIGHTS_RIMMED_3 -> "3TrafficLights2";
            case SIGNS_3 -> "3Signs";
            case SYMBOLS_CIRCLED_3 -> "3Symbols";
            case SYMBOLS_3 -> "3Symbols2";
            case ARROWS_4 -> "4Arrows";
            case ARROWS_GRAY_4 -> "4ArrowsGray";
            case RED_TO_BLACK_4 -> "4RedToBlack";
            case RATING_4 -> "4Rating";
            case TRAFFIC_LIGHTS_4 -> "4TrafficLights";
            case ARROWS_5 -> "5Arrows";
            case ARROWS_GRAY_5 -> "5ArrowsGray";
            case RATING_5 -> "5Rating";
            case QUARTERS_5 -> "5Quarters";
        };
    }

    static String of(ErrorCheck check) {
        return switch (check) {
            case NUMBER_STORED_AS_TEXT -> "numberStoredAsText";
            case EVALUATION_ERROR -> "evalError";
            case INCONSISTENT_FORMULA -> "formula";
            case FORMULA_OMITS_CELLS -> "formulaRange";
            case UNLOCKED_FORMULA -> "unlockedFormula";
            case EMPTY_CELL_REFERENCE -> "emptyCellReference";
            case LIST_DATA_VALIDATION -> "listDataValidation";
            case CALCULATED_COLUMN -> "calculatedColumn";
            case TWO_DIGIT_TEXT_YEAR -> "twoDigitTextYear";
        };
    }

    static String of(Permission permission) {
        return switch (permission) {
            case SELECT_LOCKED_CELLS -> "selectLockedCells";
            case SELECT_UNLOCKED_CELLS -> "selectUnlockedCells";
            case FORMAT_CELLS -> "formatCells";
            case FORMAT_COLUMNS -> "formatColumns";
            case FORMAT_ROWS -> "formatRows";
            case INSERT_COLUMNS -> "insertColumns";
            case INSERT_ROWS -> "insertRows";
            case INSERT_HYPERLINKS -> "insertHyperlinks";
            case DELETE_COLUMNS -> "deleteColumns";
            case DELETE_ROWS -> "deleteRows";
            case SORT -> "sort";
            case FILTER -> "autoFilter";
            case PIVOT_TABLES -> "pivotTables";
            case EDIT_OBJECTS -> "objects";
            case EDIT_SCENARIOS -> "scenarios";
        };
    }

    static String of(SparklineType type) {
        return switch (type) {
            case LINE -> "line";
            case COLUMN -> "column";
            case WIN_LOSS -> "stacked";
        };
    }

    static String of(SparklinePoint point) {
        return switch (point) {
            case ALL -> "markers";
            case HIGH -> "high";
            case LOW -> "low";
            case FIRST -> "first";
            case LAST -> "last";
            case NEGATIVE -> "negative";
        };
    }

    static @Nullable String of(Total total) {
        return switch (total) {
            case NONE -> null;
            case SUM -> "sum";
            case AVERAGE -> "average";
            case COUNT -> "count";
            case COUNT_NUMBERS -> "countNums";
            case MAX -> "max";
            case MIN -> "min";
            case STANDARD_DEVIATION -> "stdDev";
            case VARIANCE -> "var";
        };
    }
}
