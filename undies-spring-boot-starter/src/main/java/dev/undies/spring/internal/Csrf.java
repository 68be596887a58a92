package dev.undies.spring.internal;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;

/** Reads Spring Security's token, if the application has Spring Security. */
public final class Csrf {
    private static final String ATTRIBUTE = "org.springframework.security.web.csrf.CsrfToken";

    public record Token(String parameter, String header, String value) {}

    private Csrf() {}

    /** Reading the token is what creates it. */
    public static @Nullable Token token(HttpServletRequest request) {
        Object token = request.getAttribute(ATTRIBUTE);
        return token == null ? null : WithSecurity.read(token);
    }

    /** A class of its own, so that it is loaded only where the attribute exists. */
    private static final class WithSecurity {
        static Token read(Object attribute) {
            CsrfToken token = (CsrfToken) attribute;
            // The template and a flush in the background must not each make a token.
            synchronized (token) {
                return new Token(token.getParameterName(), token.getHeaderName(), token.getToken());
            }
        }
    }
}
