package org.sigcert.demo;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.sigcert.codecs.testing.Outside;

/** The machine's own PostgreSQL, with its stock settings, on a folder and port of the test's. Unlike the demo's, it has pg_dump. */
final class Cluster {
    static final String USER = "sigcert";
    private static final Path DEBIAN = Path.of("/usr/lib/postgresql");

    private final DataFolder data;
    private final Children children;
    private final Path programs;
    private final int port;
    private final String password = UUID.randomUUID().toString();
    private Process server;

    Cluster(DataFolder data, Children children, int port) throws IOException, InterruptedException {
        this.programs = programs();
        this.data = data;
        this.children = children;
        this.port = port;
        children.runToEnd(program(
                "initdb",
                "--pgdata=" + data.path("private/postgres"),
                "--username=" + USER,
                "--pwfile=" + data.write("private/postgres.password", password),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C.UTF-8",
                "--no-sync"));
        start();
    }

    private static Path programs() throws IOException {
        Outside.require(Files.isDirectory(DEBIAN), "postgresql is not installed");
        try (Stream<Path> versions = Files.list(DEBIAN)) {
            Optional<Path> newest = versions.map(it -> it.resolve("bin"))
                    .filter(it -> Files.exists(it.resolve("initdb")))
                    .max(Comparator.naturalOrder());
            Outside.require(newest.isPresent(), "postgresql is not installed");
            return newest.orElseThrow();
        }
    }

    String password() {
        return password;
    }

    String url(String database) {
        return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/" + database;
    }

    void start() throws IOException, InterruptedException {
        server = children.serve(program(
                "postgres",
                "-D",
                data.path("private/postgres").toString(),
                "--port=" + port,
                "--listen_addresses=" + Ports.LOOPBACK,
                "--unix_socket_directories="));
        Patience.until("PostgreSQL to start", RealLab.PATIENCE, () -> {
            try (Connection connection = DriverManager.getConnection(url("postgres"), USER, password)) {
                return connection.isValid(0);
            } catch (SQLException notYet) {
                return false;
            }
        });
    }

    /** A crash, from which the next start must recover by its write-ahead log. */
    void kill() throws IOException, InterruptedException {
        List<ProcessHandle> backends = server.descendants().toList();
        server.destroyForcibly().waitFor();
        backends.forEach(ProcessHandle::destroyForcibly);
        Patience.until(
                "its processes to end",
                RealLab.PATIENCE,
                () -> backends.stream().noneMatch(Run::runs));
    }

    void execute(String database, String sql) throws InterruptedException {
        children.runToEnd(program("psql", "--no-psqlrc", "--command=" + sql, database));
    }

    void create(String database) throws InterruptedException {
        children.runToEnd(program("createdb", database));
    }

    /** As docs/operations.md has it. */
    Path backUp(String database) throws IOException, InterruptedException {
        Path dump = data.path("private/" + database + ".dump");
        children.runToEnd(program("pg_dump", "--format=custom", "--file=" + dump, database));
        return dump;
    }

    /** As docs/operations.md has it. */
    void restore(Path dump, String database) throws InterruptedException {
        create(database);
        children.runToEnd(
                program("pg_restore", "--no-owner", "--single-transaction", "--dbname=" + database, dump.toString()));
    }

    private Program program(String name, String... arguments) {
        List<String> command = new ArrayList<>(List.of(programs.resolve(name).toString()));
        command.addAll(List.of(arguments));
        Map<String, String> environment = Map.of(
                "LC_ALL",
                "C",
                "PGHOST",
                Ports.LOOPBACK,
                "PGPORT",
                String.valueOf(port),
                "PGUSER",
                USER,
                "PGPASSWORD",
                password);
        return new Program(
                name, command, environment, new UnixSystem().getUid() == 0 ? Postgres.AS_NOBODY : List.of(), true);
    }
}
