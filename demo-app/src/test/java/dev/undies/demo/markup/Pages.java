package dev.undies.demo.markup;

import com.sun.net.httpserver.HttpServer;
import dev.undies.Action;
import dev.undies.markup.Html;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves pages of the bare builder on loopback, with no Spring to choose options for them. */
final class Pages implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

    Pages() throws IOException {
        server.setExecutor(threads);
        server.start();
    }

    /** Returns the URL. */
    String serve(String path, String type, Action<OutputStream, Exception> body) {
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().set("Content-Type", type + ";charset=utf-8");
            exchange.sendResponseHeaders(200, 0);
            try {
                body.accept(exchange.getResponseBody());
            } catch (Exception e) {
                throw new IOException(e);
            }
            exchange.close();
        });
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    String page(String path, Action<Html, Exception> page) {
        return serve(path, "text/html", out -> Html.write(out, page));
    }

    /** Returns the path under which a file of an npm package is served. */
    String library(String file) {
        serve("/" + file, "text/javascript", out -> Files.copy(Path.of("../src/readers/node_modules", file), out));
        return "/" + file;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
