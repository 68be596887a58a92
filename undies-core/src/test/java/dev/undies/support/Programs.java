package dev.undies.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs other programs, to their end or to a time limit. */
public final class Programs {
    public record Result(int exit, String output) {}

    private Programs() {}

    /** Starts a JVM with this one's class path. */
    public static Result java(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(javaCommand(), "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        return run(command);
    }

    public static String javaCommand() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    public static Result run(List<String> command) throws Exception {
        Path log = Files.createTempFile(Path.of("target"), "program", ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command.get(0))
                    .isTrue();
            return new Result(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
        } finally {
            process.destroyForcibly();
            Files.delete(log);
        }
    }
}
