package dev.undies.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds, runs and stops other programs. One that is missing fails the test. */
public final class Programs {
    public record Result(int exit, String output) {}

    public static final boolean ROOT = System.getProperty("user.name").equals("root");
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Programs() {}

    /** Looks on the PATH, and in /usr/sbin, which Debian leaves off an ordinary user's. */
    public static Path find(String name) {
        return Stream.concat(Stream.of(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not on the PATH; install it."));
    }

    /** Runs a program that has to succeed, and returns what it printed. */
    public static String run(Path folder, List<String> command) throws Exception {
        Result result = attempt(folder, command);
        if (result.exit() != 0) {
            throw new AssertionError(command + " ended with " + result.exit() + ":\n" + result.output());
        }
        return result.output();
    }

    public static Result attempt(Path folder, List<String> command) throws Exception {
        Path log = Files.createTempFile("program", ".log");
        Process process = start(new ProcessBuilder(command).directory(folder.toFile()), log);
        try {
            if (!process.waitFor(4, TimeUnit.MINUTES)) {
                throw new AssertionError(command + " did not end");
            }
            return new Result(process.exitValue(), read(log));
        } finally {
            stop(process);
            Files.delete(log);
        }
    }

    public static Process start(ProcessBuilder builder, Path log) throws IOException {
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        // For a build that is interrupted.
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process;
    }

    public static void stop(Process process) throws InterruptedException {
        process.destroy();
        if (!process.waitFor(15, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
        }
    }

    public static String read(Path log) throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
