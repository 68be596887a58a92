package dev.undies.sheet.internal.write;

/** Where a table gets its rows: new ones, or those that the table to its right has begun. */
interface TableRows {
    /** Returns the row's number. */
    int begin();

    void end();
}
