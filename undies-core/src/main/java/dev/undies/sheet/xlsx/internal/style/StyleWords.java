package dev.undies.sheet.xlsx.internal.style;

import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.FillPattern;
import dev.undies.sheet.choice.FontFamily;
import dev.undies.sheet.choice.ReadingOrder;
import dev.undies.sheet.choice.Script;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.choice.VerticalAlign;
import org.jspecify.annotations.Nullable;

/** The format's words and numbers for the choices in a style. */
final class StyleWords {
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
}
