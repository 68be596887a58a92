package dev.undies.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

public class PostgresServer extends Database {
    private final Path programs = findPrograms();

    public PostgresServer() throws Exception {
        try {
            start();
        } catch (Exception | AssertionError failure) {
            close();
            throw failure;
        }
    }

    @Override
    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=demo";
    }

    @Override
    public long running(String part) throws SQLException {
        return number(
                "select count(*) from pg_stat_activity where state = 'active' and pid <> pg_backend_pid() and query like '%"
                        + part + "%'");
    }

    @Override
    protected void stop() throws Exception {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            run("pg_ctl", "-D", "data", "-m", "immediate", "stop");
        }
    }

    private void start() throws Exception {
        if (Programs.ROOT) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        run("initdb", "-D", "data", "-U", "demo", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
        String options = "-h 127.0.0.1 -p " + port + " -c unix_socket_directories='' -c fsync=off";
        run("pg_ctl", "-D", "data", "-l", "log", "-o", options, "-w", "start");
    }

    private void run(String program, String... arguments) throws Exception {
        List<String> command = new ArrayList<>();
        if (Programs.ROOT) {
            // PostgreSQL does not run as root.
            command.addAll(List.of(Programs.find("runuser").toString(), "-u", "postgres", "--"));
        }
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        Programs.run(folder, command);
    }

    /** Debian keeps the server's programs off the PATH, in a folder for each version. */
    private static Path findPrograms() {
        File[] versions = new File("/usr/lib/postgresql").listFiles();
        return Stream.ofNullable(versions)
                .flatMap(Stream::of)
                .map(version -> version.toPath().resolve("bin/initdb"))
                .filter(Files::isExecutable)
                .max(Comparator.naturalOrder())
                .orElseGet(() -> Programs.find("initdb"))
                .getParent();
    }
}
