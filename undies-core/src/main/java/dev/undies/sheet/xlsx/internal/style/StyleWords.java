package dev.undies.sheet.xlsx.internal.style;

import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.Blanks;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Dash;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.FillPattern;
import dev.undies.sheet.choice.FontFamily;
import dev.undies.sheet.choice.GradientShape;
import dev.undies.sheet.choice.Hatch;
import dev.undies.sheet.choice.ReadingOrder;
import dev.undies.sheet.choice.Script;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.choice.VerticalAlign;
import org.jspecify.annotations.Nullable;

/** The format's words and numbers for the choices in a style. */
public final class StyleWords {
    private StyleWords() {}

    static @Nullable String of(Align align) {
        return switch (align) {
            case GENERAL -> null;
            case LEFT -> "left";
            case CENTER -> "center";
            case RIGHT -> "right";
            case FILL -> "fill";
            case JUSTIFY -> "justify";
            case CENTER_ACROSS_SELECTION -> "centerContinuous";
            case DISTRIBUTED, JUSTIFY_DISTRIBUTED -> "distributed";
        };
    }

    static String of(VerticalAlign align) {
        return switch (align) {
            case TOP -> "top";
            case CENTER -> "center";
            case BOTTOM -> "bottom";
            case JUSTIFY -> "justify";
            case DISTRIBUTED -> "distributed";
        };
    }

    static int of(ReadingOrder order) {
        return switch (order) {
            case CONTEXT -> 0;
            case LEFT_TO_RIGHT -> 1;
            case RIGHT_TO_LEFT -> 2;
        };
    }

    static String of(FillPattern pattern) {
        return switch (pattern) {
            case NONE -> "none";
            case SOLID -> "solid";
            case MEDIUM_GRAY -> "mediumGray";
            case DARK_GRAY -> "darkGray";
            case LIGHT_GRAY -> "lightGray";
            case DARK_HORIZONTAL -> "darkHorizontal";
            case DARK_VERTICAL -> "darkVertical";
            case DARK_DOWN -> "darkDown";
            case DARK_UP -> "darkUp";
            case DARK_GRID -> "darkGrid";
            case DARK_TRELLIS -> "darkTrellis";
            case LIGHT_HORIZONTAL -> "lightHorizontal";
            case LIGHT_VERTICAL -> "lightVertical";
            case LIGHT_DOWN -> "lightDown";
            case LIGHT_UP -> "lightUp";
            case LIGHT_GRID -> "lightGrid";
            case LIGHT_TRELLIS -> "lightTrellis";
            case GRAY_125 -> "gray125";
            case GRAY_0625 -> "gray0625";
        };
    }

    static String of(BorderLine line) {
        return switch (line) {
            case NONE -> "none";
            case THIN -> "thin";
            case MEDIUM -> "medium";
            case DASHED -> "dashed";
            case DOTTED -> "dotted";
            case THICK -> "thick";
            case DOUBLE -> "double";
            case HAIR -> "hair";
            case MEDIUM_DASHED -> "mediumDashed";
            case DASH_DOT -> "dashDot";
            case MEDIUM_DASH_DOT -> "mediumDashDot";
            case DASH_DOT_DOT -> "dashDotDot";
            case MEDIUM_DASH_DOT_DOT -> "mediumDashDotDot";
            case SLANT_DASH_DOT -> "slantDashDot";
        };
    }

    static String of(Edge edge) {
        return switch (edge) {
            case LEFT -> "left";
            case RIGHT -> "right";
            case TOP -> "top";
            case BOTTOM -> "bottom";
            case DIAGONAL_DOWN, DIAGONAL_UP -> "diagonal";
        };
    }

    static String of(Underline underline) {
        return switch (underline) {
            case NONE -> "none";
            case SINGLE -> "single";
            case DOUBLE -> "double";
            case SINGLE_ACCOUNTING -> "singleAccounting";
            case DOUBLE_ACCOUNTING -> "doubleAccounting";
        };
    }

    static String of(Script script) {
        return switch (script) {
            case BASELINE -> "baseline";
            case SUPERSCRIPT -> "superscript";
            case SUBSCRIPT -> "subscript";
        };
    }

    static int of(FontFamily family) {
        return switch (family) {
            case AUTOMATIC -> 0;
            case ROMAN -> 1;
            case SWISS -> 2;
            case MODERN -> 3;
            case SCRIPT -> 4;
            case DECORATIVE -> 5;
        };
    }

    static String of(Hatch hatch) {
        return switch (hatch) {
            case PERCENT_5 -> "pct5";
            case PERCENT_10 -> "pct10";
            case PERCENT_20 -> "pct20";
            case PERCENT_25 -> "pct25";
            case PERCENT_30 -> "pct30";
            case PERCENT_40 -> "pct40";
            case PERCENT_50 -> "pct50";
            case PERCENT_60 -> "pct60";
            case PERCENT_70 -> "pct70";
            case PERCENT_75 -> "pct75";
            case PERCENT_80 -> "pct80";
            case PERCENT_90 -> "pct90";
            case LIGHT_HORIZONTAL -> "ltHorz";
            case LIGHT_VERTICAL -> "ltVert";
            case DARK_HORIZONTAL -> "dkHorz";
            case DARK_VERTICAL -> "dkVert";
            case NARROW_HORIZONTAL -> "narHorz";
            case NARROW_VERTICAL -> "narVert";
            case DASHED_HORIZONTAL -> "dashHorz";
            case DASHED_VERTICAL -> "dashVert";
            case LIGHT_DOWN -> "ltDnDiag";
            case LIGHT_UP -> "ltUpDiag";
            case DARK_DOWN -> "dkDnDiag";
            case DARK_UP -> "dkUpDiag";
            case WIDE_DOWN -> "wdDnDiag";
            case WIDE_UP -> "wdUpDiag";
            case DASHED_DOWN -> "dashDnDiag";
            case DASHED_UP -> "dashUpDiag";
            case SMALL_CHECK -> "smCheck";
            case LARGE_CHECK -> "lgCheck";
            case SMALL_GRID -> "smGrid";
            case LARGE_GRID -> "lgGrid";
            case DOTTED_GRID -> "dotGrid";
            case SMALL_CONFETTI -> "smConfetti";
            case LARGE_CONFETTI -> "lgConfetti";
            case HORIZONTAL_BRICK -> "horzBrick";
            case DIAGONAL_BRICK -> "diagBrick";
            case SOLID_DIAMOND -> "solidDmnd";
            case OUTLINED_DIAMOND -> "openDmnd";
            case DOTTED_DIAMOND -> "dotDmnd";
            case PLAID -> "plaid";
            case SPHERE -> "sphere";
            case WEAVE -> "weave";
            case DIVOT -> "divot";
            case SHINGLE -> "shingle";
            case WAVE -> "wave";
            case TRELLIS -> "trellis";
            case ZIGZAG -> "zigZag";
        };
    }

    static String of(Dash dash) {
        return switch (dash) {
            case SOLID -> "solid";
            case ROUND_DOT -> "sysDot";
            case SQUARE_DOT -> "sysDash";
            case DOT -> "dot";
            case DASH -> "dash";
            case DASH_DOT -> "dashDot";
            case LONG_DASH -> "lgDash";
            case LONG_DASH_DOT -> "lgDashDot";
            case LONG_DASH_DOT_DOT -> "lgDashDotDot";
            case SHORT_DASH_DOT -> "sysDashDot";
            case SHORT_DASH_DOT_DOT -> "sysDashDotDot";
        };
    }

    static @Nullable String of(GradientShape shape) {
        return switch (shape) {
            case LINEAR -> null;
            case RADIAL -> "circle";
            case RECTANGULAR -> "rect";
            case OUTLINE -> "shape";
        };
    }

    public static String of(Blanks blanks) {
        return switch (blanks) {
            case GAP -> "gap";
            case ZERO -> "zero";
            case JOINED -> "span";
        };
    }
}
