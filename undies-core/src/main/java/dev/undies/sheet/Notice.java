package dev.undies.sheet;

import dev.undies.sheet.choice.NoticeKind;

/**
 * Something in a workbook differs from what was asked for or meant. The same matter is reported once for each workbook.
 *
 * <pre>{@code
 * WorkbookOptions.DEFAULT.listener(notice -> log.info(notice.message()))
 * }</pre>
 */
public final class Notice {
    private final NoticeKind kind;
    private final String message;

    Notice(NoticeKind kind, String message) {
        this.kind = kind;
        this.message = message;
    }

    /** Returns what the notice is about. */
    public NoticeKind kind() {
        return kind;
    }

    /** Returns what happened, where, and why. The wording may differ between releases. */
    public String message() {
        return message;
    }

    /** Returns the {@link #message()}. */
    @Override
    public String toString() {
        return message;
    }
}
