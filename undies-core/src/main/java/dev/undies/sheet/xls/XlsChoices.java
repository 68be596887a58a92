package dev.undies.sheet.xls;

import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.Anchor;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.FillPattern;
import dev.undies.sheet.choice.FontFamily;
import dev.undies.sheet.choice.ReadingOrder;
import dev.undies.sheet.choice.Script;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.choice.VerticalAlign;
import dev.undies.sheet.choice.Visibility;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontUnderline;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.VerticalAlignment;

/** POI's constants and the format's numbers for each choice. */
final class XlsChoices {
    private XlsChoices() {}

    static HorizontalAlignment of(Align align) {
        return switch (align) {
            case GENERAL -> HorizontalAlignment.GENERAL;
            case LEFT -> HorizontalAlignment.LEFT;
            case CENTER -> HorizontalAlignment.CENTER;
            case RIGHT -> HorizontalAlignment.RIGHT;
            case FILL -> HorizontalAlignment.FILL;
            case JUSTIFY -> HorizontalAlignment.JUSTIFY;
            case CENTER_ACROSS_SELECTION -> HorizontalAlignment.CENTER_SELECTION;
            case DISTRIBUTED, JUSTIFY_DISTRIBUTED -> HorizontalAlignment.DISTRIBUTED;
        };
    }

    static VerticalAlignment of(VerticalAlign align) {
        return switch (align) {
            case TOP -> VerticalAlignment.TOP;
            case CENTER -> VerticalAlignment.CENTER;
            case BOTTOM -> VerticalAlignment.BOTTOM;
            case JUSTIFY -> VerticalAlignment.JUSTIFY;
            case DISTRIBUTED -> VerticalAlignment.DISTRIBUTED;
        };
    }

    static BorderStyle of(BorderLine line) {
        return switch (line) {
            case NONE -> BorderStyle.NONE;
            case THIN -> BorderStyle.THIN;
            case MEDIUM -> BorderStyle.MEDIUM;
            case DASHED -> BorderStyle.DASHED;
            case DOTTED -> BorderStyle.DOTTED;
            case THICK -> BorderStyle.THICK;
            case DOUBLE -> BorderStyle.DOUBLE;
            case HAIR -> BorderStyle.HAIR;
            case MEDIUM_DASHED -> BorderStyle.MEDIUM_DASHED;
            case DASH_DOT -> BorderStyle.DASH_DOT;
            case MEDIUM_DASH_DOT -> BorderStyle.MEDIUM_DASH_DOT;
            case DASH_DOT_DOT -> BorderStyle.DASH_DOT_DOT;
            case MEDIUM_DASH_DOT_DOT -> BorderStyle.MEDIUM_DASH_DOT_DOT;
            case SLANT_DASH_DOT -> BorderStyle.SLANTED_DASH_DOT;
        };
    }

    static FontUnderline of(Underline underline) {
        return switch (underline) {
            case NONE -> FontUnderline.NONE;
            case SINGLE -> FontUnderline.SINGLE;
            case DOUBLE -> FontUnderline.DOUBLE;
            case SINGLE_ACCOUNTING -> FontUnderline.SINGLE_ACCOUNTING;
            case DOUBLE_ACCOUNTING -> FontUnderline.DOUBLE_ACCOUNTING;
        };
    }

    static FillPatternType of(FillPattern pattern) {
        return switch (pattern) {
            case NONE -> FillPatternType.NO_FILL;
            case SOLID -> FillPatternType.SOLID_FOREGROUND;
            case MEDIUM_GRAY -> FillPatternType.FINE_DOTS;
            case DARK_GRAY -> FillPatternType.ALT_BARS;
            case LIGHT_GRAY -> FillPatternType.SPARSE_DOTS;
            case DARK_HORIZONTAL -> FillPatternType.THICK_HORZ_BANDS;
            case DARK_VERTICAL -> FillPatternType.THICK_VERT_BANDS;
            case DARK_DOWN -> FillPatternType.THICK_BACKWARD_DIAG;
            case DARK_UP -> FillPatternType.THICK_FORWARD_DIAG;
            case DARK_GRID -> FillPatternType.BIG_SPOTS;
            case DARK_TRELLIS -> FillPatternType.BRICKS;
            case LIGHT_HORIZONTAL -> FillPatternType.THIN_HORZ_BANDS;
            case LIGHT_VERTICAL -> FillPatternType.THIN_VERT_BANDS;
            case LIGHT_DOWN -> FillPatternType.THIN_BACKWARD_DIAG;
            case LIGHT_UP -> FillPatternType.THIN_FORWARD_DIAG;
            case LIGHT_GRID -> FillPatternType.SQUARES;
            case LIGHT_TRELLIS -> FillPatternType.DIAMONDS;
            case GRAY_125 -> FillPatternType.LESS_DOTS;
            case GRAY_0625 -> FillPatternType.LEAST_DOTS;
        };
    }

    static SheetVisibility of(Visibility visibility) {
        return switch (visibility) {
            case VISIBLE -> SheetVisibility.VISIBLE;
            case HIDDEN -> SheetVisibility.HIDDEN;
            case VERY_HIDDEN -> SheetVisibility.VERY_HIDDEN;
        };
    }

    static short of(Script script) {
        return switch (script) {
            case BASELINE -> 0;
            case SUPERSCRIPT -> 1;
            case SUBSCRIPT -> 2;
        };
    }

    static short of(ReadingOrder order) {
        return switch (order) {
            case CONTEXT -> 0;
            case LEFT_TO_RIGHT -> 1;
            case RIGHT_TO_LEFT -> 2;
        };
    }

    static byte of(FontFamily family) {
        return switch (family) {
            case AUTOMATIC -> 0;
            case ROMAN -> 1;
            case SWISS -> 2;
            case MODERN -> 3;
            case SCRIPT -> 4;
            case DECORATIVE -> 5;
        };
    }

    static ClientAnchor.AnchorType of(Anchor anchor) {
        return switch (anchor) {
            case MOVE -> ClientAnchor.AnchorType.MOVE_DONT_RESIZE;
            case MOVE_AND_SIZE -> ClientAnchor.AnchorType.MOVE_AND_RESIZE;
            case FIXED -> ClientAnchor.AnchorType.DONT_MOVE_AND_RESIZE;
        };
    }
}
