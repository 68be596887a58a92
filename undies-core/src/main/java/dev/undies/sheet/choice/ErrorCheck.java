package dev.undies.sheet.choice;

/** One of the checks for which Excel marks a cell with a green triangle. */
public enum ErrorCheck {
    NUMBER_STORED_AS_TEXT,
    EVALUATION_ERROR,
    INCONSISTENT_FORMULA,
    FORMULA_OMITS_CELLS,
    UNLOCKED_FORMULA,
    EMPTY_CELL_REFERENCE,
    LIST_DATA_VALIDATION,
    CALCULATED_COLUMN,
    TWO_DIGIT_TEXT_YEAR
}
