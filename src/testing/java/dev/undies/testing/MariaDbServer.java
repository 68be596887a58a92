package dev.undies.testing;

import static org.awaitility.Awaitility.await;

import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

public final class MariaDbServer extends Database {
    private Process process;

    public MariaDbServer() throws Exception {
        try {
            start();
        } catch (Exception | AssertionError failure) {
            close();
            throw failure;
        }
    }

    @Override
    public String url() {
        return "jdbc:mariadb://127.0.0.1:" + port + "/shop?user=root&createDatabaseIfNotExist=true";
    }

    @Override
    public long running(String part) throws SQLException {
        return number("select count(*) from information_schema.processlist where id <> connection_id() and info like '%"
                + part + "%'");
    }

    @Override
    protected void stop() throws InterruptedException {
        if (process != null) {
            process.destroyForcibly().waitFor();
        }
    }

    private void start() throws Exception {
        Programs.run(
                folder, command("mariadb-install-db", "--auth-root-authentication-method=normal", "--skip-test-db"));
        process = Programs.start(
                new ProcessBuilder(command(
                        "mariadbd",
                        "--bind-address=127.0.0.1",
                        "--port=" + port,
                        "--socket=" + folder.resolve("socket"),
                        "--character-set-server=utf8mb4")),
                folder.resolve("log"));
        await("MariaDB listens")
                .atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .until(() -> number("select 1") == 1);
    }

    private List<String> command(String program, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Programs.find(program).toString(),
                "--no-defaults",
                "--datadir=" + folder.resolve("data"),
                "--innodb-log-file-size=4M"));
        if (Programs.ROOT) {
            command.add("--user=root");
        }
        command.addAll(List.of(arguments));
        return command;
    }
}
