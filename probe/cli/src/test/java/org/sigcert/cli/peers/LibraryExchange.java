package org.sigcert.cli.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.sigcert.codecs.testing.Outside;
import org.sigcert.simulator.Equipment;

/**
 * A local exchange made of libss7 and libpri, which carries calls both ways between the links {@code trunk} and
 * {@code access}. It serves one campaign, and has point code 2, its neighbour 1, and circuits 1 to 15.
 */
public final class LibraryExchange implements Equipment {
    public enum Mode {
        /** A primary rate access, in place of a multipoint basic access. */
        PRIMARY,
        /** ACM waits for ALERTING, and is not sent for CALL PROCEEDING. */
        ACM_ON_ALERTING,
        /** All circuits are reset at the start, and after each call spare ones are blocked, unblocked and reset. */
        SUPERVISE
    }

    /** Lists the events that each library reported. */
    public static final String LOG = "exchange.log";

    private final String answers;
    private final Program program;
    private final Map<String, String> links;

    /** With its answers for {@code en300899-4}. */
    public LibraryExchange(Path folder, Mode... modes) throws IOException, InterruptedException {
        this(folder, Adapters.resource("exchange-answers.json"), modes);
    }

    public LibraryExchange(Path folder, String answersJson, Mode... modes) throws IOException, InterruptedException {
        Outside.require(Files.exists(Path.of("/usr/include/libss7.h")), "libss7-dev is not installed");
        Outside.require(Files.exists(Path.of("/usr/include/libpri.h")), "libpri-dev is not installed");
        List<String> command = new ArrayList<>(
                List.of(Adapters.build("exchange", "-lss7", "-lpri").toString()));
        Stream.of(modes)
                .forEach(it -> command.add(it.name().toLowerCase(Locale.ROOT).replace('_', '-')));
        answers = answersJson;
        program = new Program(new ProcessBuilder(command), folder.resolve(LOG));
        String trunk = "mtp2+udp://127.0.0.1:" + program.readLine() + "?fcs=true";
        String access = "lapd+udp://127.0.0.1:" + program.readLine() + "?fcs=true";
        links = Map.of(
                "trunk", trunk, "access", access + (List.of(modes).contains(Mode.PRIMARY) ? "&access=primary" : ""));
    }

    @Override
    public CompletableFuture<Map<String, String>> links() {
        return CompletableFuture.completedFuture(links);
    }

    @Override
    public String answersJson() {
        return answers;
    }

    @Override
    public boolean perform(String action, Map<String, String> parameters) {
        return false;
    }

    @Override
    public void close() {
        program.close();
    }
}
