package dev.undies.demo.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undies.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A server in a process of its own, on a free loopback port. Its log stays in target/logs. */
public final class Server implements AutoCloseable {
    private final int port;
    private final Path log;
    private final Process process;

    private Server(String name, int port, List<String> command) throws Exception {
        this.port = port;
        log = Files.createDirectories(Path.of("target", "logs")).resolve(name + "-" + port + ".log");
        process = Programs.start(new ProcessBuilder(command), log);
        try {
            await(name + " listens").atMost(Duration.ofMinutes(2)).until(this::listens);
        } catch (RuntimeException | AssertionError failure) {
            close();
            throw failure;
        }
    }

    /** The demo in a heap of 128 MB. It exits if that runs out, so that no test can overlook it. */
    public static Server demo(String... arguments) throws Exception {
        int port = Programs.freePort();
        String libraries =
                Files.readString(Path.of("target", "runtime-classpath.txt")).strip();
        List<String> command = new ArrayList<>(List.of(
                Programs.JAVA,
                "-Xmx128m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                Path.of("target", "classes") + File.pathSeparator + libraries,
                "dev.undies.demo.DemoApplication",
                "--server.port=" + port));
        command.addAll(List.of(arguments));
        return new Server("demo", port, command);
    }

    /** nginx with the documented configuration, in which only the ports and the read timeout are changed. */
    public static Server nginx(Path folder, Server first, Server second, String readTimeout) throws Exception {
        int port = Programs.freePort();
        Files.writeString(
                folder.resolve("site.conf"),
                Files.readString(Path.of("..", "docs", "nginx.conf"))
                        .replace(":8080;", ":" + port + ";")
                        .replace(":8081 ", ":" + first.port + " ")
                        .replace(":8082 ", ":" + second.port + " ")
                        .replaceFirst("proxy_read_timeout \\w+;", "proxy_read_timeout " + readTimeout + ";"));
        Path main = Files.writeString(folder.resolve("nginx.conf"), """
                daemon off;
                master_process off;
                pid nginx.pid;
                events {}
                http {
                    access_log off;
                    client_body_temp_path body;
                    proxy_temp_path proxy;
                    fastcgi_temp_path fastcgi;
                    uwsgi_temp_path uwsgi;
                    scgi_temp_path scgi;
                    include site.conf;
                }
                """);
        String nginx = Programs.find("nginx").toString();
        return new Server(
                "nginx", port, List.of(nginx, "-e", "stderr", "-p", folder.toString(), "-c", main.toString()));
    }

    public Client newClient() {
        return new Client(port);
    }

    public String log() throws IOException {
        return Programs.read(log);
    }

    @Override
    public void close() throws InterruptedException {
        Programs.stop(process);
    }

    private boolean listens() throws IOException {
        assertThat(process.isAlive()).as("The server runs. Its log:%n%s", log()).isTrue();
        try (Socket socket = new Socket("127.0.0.1", port)) {
            return socket.isConnected();
        } catch (ConnectException notYet) {
            return false;
        }
    }
}
