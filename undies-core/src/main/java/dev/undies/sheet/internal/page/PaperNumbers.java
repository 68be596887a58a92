package dev.undies.sheet.internal.page;

import dev.undies.sheet.choice.Paper;

/** Excel's number for each paper, which all formats store. */
public final class PaperNumbers {
    private PaperNumbers() {}

    public static int of(Paper paper) {
        return switch (paper) {
            case LETTER -> 1;
            case LETTER_SMALL -> 2;
            case TABLOID -> 3;
            case LEDGER -> 4;
            case LEGAL -> 5;
            case STATEMENT -> 6;
            case EXECUTIVE -> 7;
            case A3 -> 8;
            case A4 -> 9;
            case A4_SMALL -> 10;
            case A5 -> 11;
            case B4 -> 12;
            case B5 -> 13;
            case FOLIO -> 14;
            case QUARTO -> 15;
            case INCHES_10_BY_14 -> 16;
            case INCHES_11_BY_17 -> 17;
            case NOTE -> 18;
            case ENVELOPE_9 -> 19;
            case ENVELOPE_10 -> 20;
            case ENVELOPE_11 -> 21;
            case ENVELOPE_12 -> 22;
            case ENVELOPE_14 -> 23;
            case C_SHEET -> 24;
            case D_SHEET -> 25;
            case E_SHEET -> 26;
            case ENVELOPE_DL -> 27;
            case ENVELOPE_C5 -> 28;
            case ENVELOPE_C3 -> 29;
            case ENVELOPE_C4 -> 30;
            case ENVELOPE_C6 -> 31;
            case ENVELOPE_C65 -> 32;
            case ENVELOPE_B4 -> 33;
            case ENVELOPE_B5 -> 34;
            case ENVELOPE_B6 -> 35;
            case ENVELOPE_ITALY -> 36;
            case ENVELOPE_MONARCH -> 37;
            case ENVELOPE_PERSONAL -> 38;
            case FANFOLD_US -> 39;
            case FANFOLD_GERMAN -> 40;
            case FANFOLD_GERMAN_LEGAL -> 41;
        };
    }
}
