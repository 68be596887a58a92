package dev.undies.sheet.choice;

/** Something that users may do on a protected sheet. */
public enum Permission {
    SELECT_LOCKED_CELLS,
    SELECT_UNLOCKED_CELLS,
    FORMAT_CELLS,
    FORMAT_COLUMNS,
    FORMAT_ROWS,
    INSERT_COLUMNS,
    INSERT_ROWS,
    INSERT_HYPERLINKS,
    DELETE_COLUMNS,
    DELETE_ROWS,
    SORT,
    FILTER,
    PIVOT_TABLES,
    EDIT_OBJECTS,
    EDIT_SCENARIOS
}
