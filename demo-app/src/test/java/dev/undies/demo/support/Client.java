package dev.undies.demo.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** One visitor of a server on loopback. It keeps cookies, follows redirects and sends a browser's Accept header. */
public final class Client {
    private static final String ACCEPT = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

    private final int port;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    private String language;

    public Client(int port) {
        this.port = port;
    }

    public Client speaking(String tag) {
        language = tag;
        return this;
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    public HttpResponse<String> get(String path) throws Exception {
        return http.send(request(path).build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Returns as soon as the headers are in, whatever the status. */
    public HttpResponse<InputStream> open(String path) throws Exception {
        return http.send(request(path).build(), HttpResponse.BodyHandlers.ofInputStream());
    }

    public InputStream stream(String path) throws Exception {
        HttpResponse<InputStream> response = open(path);
        assertThat(response.statusCode()).as(path).isEqualTo(200);
        return response.body();
    }

    public byte[] bytes(String path) throws Exception {
        try (InputStream body = stream(path)) {
            return body.readAllBytes();
        }
    }

    public Document page(String path) throws Exception {
        return Jsoup.parse(new String(bytes(path), UTF_8));
    }

    public HttpResponse<String> post(String path, Map<String, String> fields) throws Exception {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return http.send(
                request(path)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** Fetches the form for its CSRF token, and posts the fields with it. */
    public HttpResponse<String> submit(String path, Map<String, String> fields) throws Exception {
        Map<String, String> withToken = new HashMap<>(fields);
        withToken.put("_csrf", page(path).expectFirst("input[name=_csrf]").val());
        return post(path, withToken);
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url(path)));
        return (language == null ? request : request.header("Accept-Language", language))
                .header("Accept", ACCEPT)
                .timeout(Duration.ofMinutes(1));
    }
}
