package dev.undies.sheet;

import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;

/**
 * What a file says about itself: {@code book.properties(DocumentProperties.DEFAULT.title("Sales"))}.
 *
 * <pre>{@code
 * book.properties(DocumentProperties.DEFAULT.title("Sales").custom("Fiscal year", 2026));
 * }</pre>
 */
public final class DocumentProperties {
    /** Says nothing, not even a date, so that equal content gives equal files. */
    public static final DocumentProperties DEFAULT = new DocumentProperties(Settings.NONE);

    final Settings settings;

    private DocumentProperties(Settings settings) {
        this.settings = settings;
    }

    /** Sets the title. */
    public DocumentProperties title(String title) {
        return with(BookKeys.TITLE, title);
    }

    /** Sets the subject. */
    public DocumentProperties subject(String subject) {
        return with(BookKeys.SUBJECT, subject);
    }

    /** Sets the author. */
    public DocumentProperties author(String author) {
        return with(BookKeys.AUTHOR, author);
    }

    /** Sets the keywords. */
    public DocumentProperties keywords(String keywords) {
        return with(BookKeys.KEYWORDS, keywords);
    }

    /** Sets the description, which Excel calls comments. */
    public DocumentProperties description(String description) {
        return with(BookKeys.DESCRIPTION, description);
    }

    /** Sets the category. */
    public DocumentProperties category(String category) {
        return with(BookKeys.CATEGORY, category);
    }

    /** Sets the manager. */
    public DocumentProperties manager(String manager) {
        return with(BookKeys.MANAGER, manager);
    }

    /** Sets the company. */
    public DocumentProperties company(String company) {
        return with(BookKeys.COMPANY, company);
    }

    /** Sets when the document was created, to the second. */
    public DocumentProperties created(Instant created) {
        return with(BookKeys.CREATED, seconds(created));
    }

    /**
     * Sets a property of your own to a number, a boolean, an {@code Instant}, a {@code LocalDate}, or text of up to 255 characters.
     *
     * @throws IllegalArgumentException if the name is empty, a number is not finite, or a text has over 255 characters
     */
    public DocumentProperties custom(String name, Object value) {
        Checks.label("The property's name", name, 255);
        Object stored;
        if (value instanceof Number number) {
            stored = Checks.finite("The property " + name, Double.parseDouble(number.toString()));
        } else if (value instanceof Instant || value instanceof LocalDate) {
            stored = seconds(
                    value instanceof LocalDate date ? date.atStartOfDay().toInstant(ZoneOffset.UTC) : (Instant) value);
        } else {
            stored = value instanceof Boolean ? value : Checks.atMost("The property " + name, value.toString(), 255);
        }
        List<Map.Entry<String, Object>> others = settings.get(BookKeys.CUSTOM).stream()
                .filter(entry -> !entry.getKey().equalsIgnoreCase(name))
                .toList();
        return new DocumentProperties(
                settings.with(BookKeys.CUSTOM, others).plus(BookKeys.CUSTOM, Map.entry(name, stored)));
    }

    /** Sets the status, such as "Draft". */
    public DocumentProperties status(String status) {
        return with(BookKeys.STATUS, status);
    }

    /** Sets the URL from which relative links count. */
    public DocumentProperties linkBase(String url) {
        return with(BookKeys.LINK_BASE, url);
    }

    private static Instant seconds(Instant instant) {
        Checks.within("The year of a property", instant.atOffset(ZoneOffset.UTC).getYear(), 1601, 9999);
        return instant.truncatedTo(java.time.temporal.ChronoUnit.SECONDS);
    }

    private <T> DocumentProperties with(Key<T> key, T value) {
        return new DocumentProperties(settings.with(key, value));
    }
}
