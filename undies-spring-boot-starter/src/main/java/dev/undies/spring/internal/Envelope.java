package dev.undies.spring.internal;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;

/**
 * What a handler returned around a download. It reaches the response only with the first bytes, so that none of it stays
 * on an error page.
 */
public record Envelope(@Nullable HttpStatusCode status, HttpHeaders headers, List<Cookie> cookies) {
    public static final Envelope NONE = new Envelope(null, HttpHeaders.EMPTY, List.of());

    void copyTo(HttpServletResponse response) {
        if (status != null) {
            response.setStatus(status.value());
        }
        cookies.forEach(response::addCookie);
        headers.forEach((header, values) -> {
            boolean adds = header.equalsIgnoreCase(HttpHeaders.SET_COOKIE) || header.equalsIgnoreCase(HttpHeaders.VARY);
            for (int i = 0; i < values.size(); i++) {
                if (i == 0 && !adds) {
                    response.setHeader(header, values.get(i));
                } else {
                    response.addHeader(header, values.get(i));
                }
            }
        });
    }
}
