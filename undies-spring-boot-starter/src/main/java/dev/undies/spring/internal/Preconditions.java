package dev.undies.spring.internal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ETag;
import org.springframework.http.HttpHeaders;

/** Evaluates a conditional GET or HEAD, in the order of RFC 9110, section 13.2.2. */
final class Preconditions {
    private Preconditions() {}

    /** Returns 200, 304 or 412. {@code lastModified} is negative if it is not known. */
    static int status(HttpServletRequest request, @Nullable String tag, long lastModified) {
        if (!Set.of("GET", "HEAD").contains(request.getMethod())) {
            return HttpServletResponse.SC_OK;
        }
        boolean changed = request.getHeader(HttpHeaders.IF_MATCH) != null
                ? !matches(request, HttpHeaders.IF_MATCH, tag, true)
                : lastModified > date(request, HttpHeaders.IF_UNMODIFIED_SINCE, Long.MAX_VALUE);
        if (changed) {
            return HttpServletResponse.SC_PRECONDITION_FAILED;
        }
        boolean known = request.getHeader(HttpHeaders.IF_NONE_MATCH) != null
                ? matches(request, HttpHeaders.IF_NONE_MATCH, tag, false)
                : lastModified >= 0 && lastModified <= date(request, HttpHeaders.IF_MODIFIED_SINCE, -1);
        return known ? HttpServletResponse.SC_NOT_MODIFIED : HttpServletResponse.SC_OK;
    }

    private static boolean matches(HttpServletRequest request, String header, @Nullable String tag, boolean strong) {
        return Collections.list(request.getHeaders(header)).stream()
                .flatMap(value -> ETag.parse(value).stream())
                .anyMatch(asked -> asked.isWildcard() || (tag != null && asked.compare(ETag.create(tag), strong)));
    }

    private static long date(HttpServletRequest request, String header, long otherwise) {
        try {
            long date = request.getDateHeader(header);
            return date < 0 ? otherwise : date;
        } catch (IllegalArgumentException malformed) {
            return otherwise;
        }
    }
}
