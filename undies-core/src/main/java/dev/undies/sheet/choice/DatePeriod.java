package dev.undies.sheet.choice;

/** A span of days, counted from the day on which the workbook is open. */
public enum DatePeriod {
    YESTERDAY,
    TODAY,
    TOMORROW,
    LAST_7_DAYS,
    LAST_WEEK,
    THIS_WEEK,
    NEXT_WEEK,
    LAST_MONTH,
    THIS_MONTH,
    NEXT_MONTH
}
