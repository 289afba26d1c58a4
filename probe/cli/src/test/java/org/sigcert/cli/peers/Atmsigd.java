package org.sigcert.cli.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.sigcert.codecs.testing.Outside;
import org.sigcert.simulator.Equipment;

/** Debian's atmsigd as the user side of DSS2, with an adapter above it as its upper tester. It serves one campaign. */
public final class Atmsigd implements Equipment {
    private static final String SOCKET = "atmsigd.sock";

    private final String answers = Adapters.resource("atmsigd-answers.json");
    private final Program daemon;
    private final Program user;
    private final String port;

    /** @param folder for its sockets and logs */
    public Atmsigd(Path folder) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                Outside.program("atmsigd").toString(),
                "-c",
                "/dev/null",
                "-l",
                "stderr",
                "-D",
                ".",
                "-t",
                "0",
                "-n",
                "-u",
                "uni40",
                "-m",
                "user",
                "0.0.5",
                SOCKET);
        command.environment()
                .put(
                        "LD_PRELOAD",
                        Adapters.build("atm-over-udp", "-shared", "-fPIC").toString());
        ProcessBuilder adapter =
                new ProcessBuilder(Adapters.build("atmsigd-user").toString(), SOCKET);
        daemon = new Program(command, folder.resolve("atmsigd.log"));
        port = daemon.readLine();
        user = new Program(adapter, folder.resolve("atmsigd-user.log"));
    }

    @Override
    public CompletableFuture<Map<String, String>> links() {
        return CompletableFuture.completedFuture(Map.of("uni", "sscop+udp://127.0.0.1:" + port));
    }

    @Override
    public String answersJson() {
        return answers;
    }

    @Override
    public boolean perform(String action, Map<String, String> parameters) {
        return user.perform(action, parameters);
    }

    @Override
    public void close() {
        user.close();
        daemon.close();
    }
}
