package dev.undies.spring.internal;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;

/** Whether a request's streamed response is whole, for those who could otherwise end it as if it were. */
public final class Transfer {
    private static final String ATTRIBUTE = Transfer.class.getName();

    private volatile boolean whole;
    private volatile boolean failed;

    private Transfer() {}

    public static boolean hasFailed(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof Transfer transfer && transfer.failed;
    }

    static Transfer of(ServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Transfer known) {
            return known;
        }
        Transfer transfer = new Transfer();
        request.setAttribute(ATTRIBUTE, transfer);
        return transfer;
    }

    /**
     * Keeps the container from ending the response cleanly unless it is whole. Tomcat over HTTP/2 and Jetty after {@code
     * Connection: close} would, but they ask for trailers first, and give up if that throws.
     */
    void guard(HttpServletRequest request, HttpServletResponse response) {
        whole = false;
        String protocol = request.getProtocol();
        // HTTP/1.0 has no trailers. Jetty resets an HTTP/2 stream by itself, and could hang on this.
        if (protocol.equals("HTTP/1.0")
                || (protocol.startsWith("HTTP/2")
                        && request.getServletContext().getServerInfo().startsWith("jetty"))) {
            return;
        }
        try {
            response.setTrailerFields(() -> {
                if (!whole) {
                    throw new IllegalStateException("The response is unfinished, and must not end as if it were whole");
                }
                return Map.of();
            });
        } catch (IllegalStateException noTrailersHere) {
            // As over AJP. The document itself still shows that it is unfinished.
            whole = true;
        }
    }

    void finished() {
        whole = !failed;
    }

    void failed() {
        failed = true;
        whole = false;
    }
}
