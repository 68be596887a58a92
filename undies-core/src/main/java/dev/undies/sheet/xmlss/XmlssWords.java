package dev.undies.sheet.xmlss;

import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Calculation;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.FillPattern;
import dev.undies.sheet.choice.FontFamily;
import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.choice.ReadingOrder;
import dev.undies.sheet.choice.Script;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.choice.VerticalAlign;
import dev.undies.sheet.choice.Visibility;
import dev.undies.sheet.internal.rule.Accepts;
import dev.undies.sheet.internal.rule.ConditionSpec;
import org.jspecify.annotations.Nullable;

/** The format's words for each choice. */
final class XmlssWords {
    private XmlssWords() {}

    static @Nullable String of(Align align) {
        return switch (align) {
            case GENERAL -> null;
            case LEFT -> "Left";
            case CENTER -> "Center";
            case RIGHT -> "Right";
            case FILL -> "Fill";
            case JUSTIFY -> "Justify";
            case CENTER_ACROSS_SELECTION -> "CenterAcrossSelection";
            case DISTRIBUTED -> "Distributed";
            case JUSTIFY_DISTRIBUTED -> "JustifyDistributed";
        };
    }

    static String of(VerticalAlign align) {
        return switch (align) {
            case TOP -> "Top";
            case CENTER -> "Center";
            case BOTTOM -> "Bottom";
            case JUSTIFY -> "Justify";
            case DISTRIBUTED -> "Distributed";
        };
    }

    static String of(ReadingOrder order) {
        return switch (order) {
            case CONTEXT -> "Context";
            case LEFT_TO_RIGHT -> "LeftToRight";
            case RIGHT_TO_LEFT -> "RightToLeft";
        };
    }

    static String of(Edge edge) {
        return switch (edge) {
            case LEFT -> "Left";
            case RIGHT -> "Right";
            case TOP -> "Top";
            case BOTTOM -> "Bottom";
            case DIAGONAL_DOWN -> "DiagonalLeft";
            case DIAGONAL_UP -> "DiagonalRight";
        };
    }

    static String of(BorderLine line) {
        return switch (line) {
            case NONE, THIN, MEDIUM, THICK, HAIR -> "Continuous";
            case DASHED, MEDIUM_DASHED -> "Dash";
            case DOTTED -> "Dot";
            case DOUBLE -> "Double";
            case DASH_DOT, MEDIUM_DASH_DOT -> "DashDot";
            case DASH_DOT_DOT, MEDIUM_DASH_DOT_DOT -> "DashDotDot";
            case SLANT_DASH_DOT -> "SlantDashDot";
        };
    }

    static String of(FontFamily family) {
        return switch (family) {
            case AUTOMATIC -> "Automatic";
            case ROMAN -> "Roman";
            case SWISS -> "Swiss";
            case MODERN -> "Modern";
            case SCRIPT -> "Script";
            case DECORATIVE -> "Decorative";
        };
    }

    static String of(Underline underline) {
        return switch (underline) {
            case NONE -> "None";
            case SINGLE -> "Single";
            case DOUBLE -> "Double";
            case SINGLE_ACCOUNTING -> "SingleAccounting";
            case DOUBLE_ACCOUNTING -> "DoubleAccounting";
        };
    }

    static String of(Script script) {
        return switch (script) {
            case BASELINE -> "None";
            case SUPERSCRIPT -> "Superscript";
            case SUBSCRIPT -> "Subscript";
        };
    }

    static String of(FillPattern pattern) {
        return switch (pattern) {
            case NONE -> "None";
            case SOLID -> "Solid";
            case MEDIUM_GRAY -> "Gray50";
            case DARK_GRAY -> "Gray75";
            case LIGHT_GRAY -> "Gray25";
            case DARK_HORIZONTAL -> "HorzStripe";
            case DARK_VERTICAL -> "VertStripe";
            case DARK_DOWN -> "ReverseDiagStripe";
            case DARK_UP -> "DiagStripe";
            case DARK_GRID -> "DiagCross";
            case DARK_TRELLIS -> "ThickDiagCross";
            case LIGHT_HORIZONTAL -> "ThinHorzStripe";
            case LIGHT_VERTICAL -> "ThinVertStripe";
            case LIGHT_DOWN -> "ThinReverseDiagStripe";
            case LIGHT_UP -> "ThinDiagStripe";
            case LIGHT_GRID -> "ThinHorzCross";
            case LIGHT_TRELLIS -> "ThinDiagCross";
            case GRAY_125 -> "Gray125";
            case GRAY_0625 -> "Gray0625";
        };
    }

    static @Nullable String of(Visibility visibility) {
        return switch (visibility) {
            case VISIBLE -> null;
            case HIDDEN -> "SheetHidden";
            case VERY_HIDDEN -> "SheetVeryHidden";
        };
    }

    static @Nullable String of(Calculation calculation) {
        return switch (calculation) {
            case AUTOMATIC -> null;
            case AUTOMATIC_EXCEPT_TABLES -> "SemiAutomaticCalculation";
            case MANUAL -> "ManualCalculation";
        };
    }

    static String of(ConditionSpec.Comparison comparison) {
        return switch (comparison) {
            case BETWEEN -> "Between";
            case NOT_BETWEEN -> "NotBetween";
            case EQUAL -> "Equal";
            case NOT_EQUAL -> "NotEqual";
            case GREATER_THAN -> "Greater";
            case LESS_THAN -> "Less";
            case GREATER_THAN_OR_EQUAL -> "GreaterOrEqual";
            case LESS_THAN_OR_EQUAL -> "LessOrEqual";
        };
    }

    static String of(Accepts.Measure measure) {
        return switch (measure) {
            case WHOLE_NUMBER -> "Whole";
            case DECIMAL -> "Decimal";
            case DATE -> "Date";
            case TIME -> "Time";
            case TEXT_LENGTH -> "TextLength";
        };
    }

    /** Null for those that have elements of another kind. */
    static @Nullable String of(Permission permission) {
        return switch (permission) {
            case SELECT_LOCKED_CELLS, SELECT_UNLOCKED_CELLS, EDIT_OBJECTS, EDIT_SCENARIOS -> null;
            case FORMAT_CELLS -> "AllowFormatCells";
            case FORMAT_COLUMNS -> "AllowSizeCols";
            case FORMAT_ROWS -> "AllowSizeRows";
            case INSERT_COLUMNS -> "AllowInsertCols";
            case INSERT_ROWS -> "AllowInsertRows";
            case INSERT_HYPERLINKS -> "AllowInsertHyperlinks";
            case DELETE_COLUMNS -> "AllowDeleteCols";
            case DELETE_ROWS -> "AllowDeleteRows";
            case SORT -> "AllowSort";
            case FILTER -> "AllowFilter";
            case PIVOT_TABLES -> "AllowUsePivotTables";
        };
    }
}
