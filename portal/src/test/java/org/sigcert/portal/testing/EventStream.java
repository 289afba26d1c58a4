package org.sigcert.portal.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A browser's view of a submission's live events. */
public final class EventStream implements AutoCloseable {
    private final Inbound<String> events = new Inbound<>();
    private final InputStream stream;

    public EventStream(User user, String submission) {
        stream = user.open("GET", User.site("/api/v1" + submission + "/events"), null)
                .body();
        Thread reader = new Thread(this::read);
        reader.setDaemon(true);
        reader.start();
        await("READY");
    }

    private void read() {
        try {
            new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(events.queue::add);
        } catch (UncheckedIOException closed) {
            events.queue.add("closed");
        }
    }

    public String await(String type) {
        return events.next(it -> it.contains("\"type\":\"" + type + "\""));
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
