package dev.undies.spring.internal;

import dev.undies.Block;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.ClassUtils;

/** Tells for whom this thread works: a request, or a render that stands apart from any. It needs no servlet API. */
public final class Surroundings {
    public static final boolean HAS_MVC =
            ClassUtils.isPresent("jakarta.servlet.Servlet", Surroundings.class.getClassLoader())
                    && ClassUtils.isPresent(
                            "org.springframework.web.servlet.DispatcherServlet", Surroundings.class.getClassLoader());
    private static final ThreadLocal<@Nullable Locale> APART = new ThreadLocal<>();

    /** No message is this. Without a default, a source may answer with the code itself. */
    private static final String MISSING = "\0";

    private Surroundings() {}

    /** Runs the block in this locale, and hides from it any request that the thread serves. */
    public static <X extends Exception> void apart(Locale locale, Block<X> block) throws X {
        Locale outer = APART.get();
        LocaleContext outerContext = LocaleContextHolder.getLocaleContext();
        APART.set(locale);
        LocaleContextHolder.setLocale(locale);
        try {
            block.run();
        } finally {
            LocaleContextHolder.setLocaleContext(outerContext);
            if (outer == null) {
                APART.remove();
            } else {
                APART.set(outer);
            }
        }
    }

    public static boolean hasRequest() {
        return APART.get() == null && HAS_MVC && CurrentRender.findRequest() != null;
    }

    public static Locale locale() {
        Locale apart = APART.get();
        return apart != null ? apart : hasRequest() ? CurrentRender.locale() : LocaleContextHolder.getLocale();
    }

    /** Looks codes up in the locale of the moment, and gives null for those that the source lacks. */
    public static Function<String, @Nullable String> messagesOf(MessageSource source) {
        return code -> {
            String text = source.getMessage(code, null, MISSING, locale());
            return MISSING.equals(text) ? null : text;
        };
    }
}
