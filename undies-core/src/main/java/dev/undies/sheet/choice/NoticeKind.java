package dev.undies.sheet.choice;

/** What a notice is about. */
public enum NoticeKind {
    /** Decoration that the format cannot hold was left out. */
    LEFT_OUT,
    /** Content had to change, as in a mended name or a cut text. */
    CHANGED,
    /** All was written as asked, but it may not do what was meant. */
    WARNING
}
