package dev.undies.sheet.internal.option;

import dev.undies.data.Converters;
import dev.undies.data.internal.Language;
import dev.undies.output.internal.FlushTimer;
import dev.undies.sheet.choice.NoticeKind;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The options of a workbook, and its document properties. */
public final class BookKeys {
    /** Told of each notice's kind and message. */
    public static final Key<BiConsumer<NoticeKind, String>> LISTENER = Key.optional();

    public static final Key<Boolean> STRICT = Key.flag();
    public static final Key<Boolean> CUT_LONG_TEXT = Key.flag();
    public static final Key<ZoneId> ZONE = Key.of(ZoneOffset.UTC);
    public static final Key<Language> LANGUAGE = Key.of(Language.NONE);
    public static final Key<Converters> CONVERTERS = Key.of(Converters.NONE);
    public static final Key<Duration> FLUSH_INTERVAL = Key.of(FlushTimer.DEFAULT_INTERVAL);

    public static final Key<String> TITLE = Key.optional();
    public static final Key<String> SUBJECT = Key.optional();
    public static final Key<String> AUTHOR = Key.optional();
    public static final Key<String> KEYWORDS = Key.optional();
    public static final Key<String> DESCRIPTION = Key.optional();
    public static final Key<String> CATEGORY = Key.optional();
    public static final Key<String> MANAGER = Key.optional();
    public static final Key<String> COMPANY = Key.optional();
    public static final Key<Instant> CREATED = Key.optional();

    /** Each value is a String, Double, Boolean or Instant. */
    public static final Key<List<Map.Entry<String, Object>>> CUSTOM = Key.list();

    public static final Key<String> STATUS = Key.optional();
    public static final Key<String> LINK_BASE = Key.optional();

    private BookKeys() {}
}
