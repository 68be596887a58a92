package dev.undies.spring.support;

import java.io.IOException;
import java.io.InputStream;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Asks as a browser does, unless told otherwise, and keeps cookies. */
public final class Client {
    private static final String BROWSER_ACCEPT =
            "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,*/*;q=0.8";

    private final int port;
    private final HttpClient http;

    public Client(int port, HttpClient.Version version) {
        this.port = port;
        http = HttpClient.newBuilder()
                .version(version)
                .cookieHandler(new CookieManager())
                .build();
    }

    public HttpResponse<String> get(String path, String... headers) throws Exception {
        return http.send(request(path, headers).build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Returns as soon as the headers are there. */
    public HttpResponse<InputStream> open(String path, String... headers) throws Exception {
        return http.send(request(path, headers).build(), HttpResponse.BodyHandlers.ofInputStream());
    }

    public HttpResponse<String> send(String method, String path, String form) throws Exception {
        return http.send(
                request(path, "Content-Type", "application/x-www-form-urlencoded")
                        .method(method, HttpRequest.BodyPublishers.ofString(form))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** Returns "" for a header that is absent. */
    public static String header(HttpResponse<?> response, String name) {
        return String.join(", ", response.headers().allValues(name));
    }

    /** Reads no further than the end of the marker, which is ASCII. */
    public static String readUntil(InputStream body, String marker) throws IOException {
        StringBuilder seen = new StringBuilder();
        while (seen.indexOf(marker, seen.length() - marker.length()) < 0) {
            int next = body.read();
            if (next < 0) {
                throw new AssertionError("The body ended without " + marker + ": " + seen);
            }
            seen.append((char) next);
        }
        return seen.toString();
    }

    private HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(60))
                .header("Accept", BROWSER_ACCEPT);
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return request;
    }
}
