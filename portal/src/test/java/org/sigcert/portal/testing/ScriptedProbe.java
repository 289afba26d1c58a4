package org.sigcert.portal.testing;

import java.net.URI;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;

/** A probe that says just what a test tells it to. */
public final class ScriptedProbe implements WebSocket.Listener {
    /** Small, so that a little evidence makes many pieces. */
    private static final int PIECE = 8000;

    private final Inbound<FromPortal> inbound = new Inbound<>();
    private final StringBuilder partial = new StringBuilder();
    private final WebSocket socket;

    /** What it signs its evidence with. */
    public ProbeKey key = ProbeKey.generate();

    public ScriptedProbe(String code) {
        this("credential made for " + code, code);
    }

    public ScriptedProbe(String credential, String code) {
        socket = User.HTTP
                .newWebSocketBuilder()
                .header(Wire.CREDENTIAL_HEADER, credential)
                .header(Wire.ENROLMENT_HEADER, code)
                .buildAsync(URI.create(User.site(Wire.PATH).toString().replace("http", "ws")), this)
                .join();
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        partial.append(text);
        if (last) {
            inbound.queue.add(Wire.read(partial.toString(), FromPortal.class));
            partial.setLength(0);
        }
        from.request(1);
        return null;
    }

    public void say(FromProbe message) {
        socket.sendText(Wire.write(message), true).join();
    }

    public <T extends FromPortal> T await(Class<T> type) {
        return type.cast(inbound.next(type::isInstance));
    }

    /** Returns once the portal has handled everything said so far, with whatever it said meanwhile. */
    public List<FromPortal> catchUp() {
        UUID nothing = UUID.randomUUID();
        say(new FromProbe.Offer(nothing));
        List<FromPortal> said = new ArrayList<>();
        inbound.next(it -> said.add(it)
                && it instanceof FromPortal.Settled settled
                && settled.job().equals(nothing));
        return said;
    }

    public static List<FromProbe.Piece> pieces(UUID job, Map<String, byte[]> files) {
        List<FromProbe.Piece> pieces = new ArrayList<>();
        files.forEach((name, data) -> {
            for (int at = 0; at < data.length; at += PIECE) {
                byte[] part = Arrays.copyOfRange(data, at, Math.min(at + PIECE, data.length));
                pieces.add(new FromProbe.Piece(
                        job, pieces.size(), name, Base64.getEncoder().encodeToString(part)));
            }
        });
        return pieces;
    }

    /** Uploads from wherever the portal says, and returns the portal's last word. */
    public String deliver(UUID job, Map<String, byte[]> files, String failure) {
        List<FromProbe.Piece> pieces = pieces(job, files);
        say(new FromProbe.Offer(job));
        for (int next = nextPiece(); next < pieces.size(); next = nextPiece()) {
            say(pieces.get(next));
        }
        Map<String, String> digests = new HashMap<>();
        files.forEach((name, data) -> digests.put(name, Wire.sha256(data)));
        say(new FromProbe.Complete(job, digests, failure, key.seal(job, digests).signature()));
        return await(FromPortal.Settled.class).note();
    }

    public int nextPiece() {
        return await(FromPortal.NextPiece.class).number();
    }

    public void drop() {
        socket.abort();
    }
}
