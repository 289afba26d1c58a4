package org.sigcert.portal.evidence;

import io.quarkus.hibernate.orm.panache.Panache;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sigcert.catalog.evidence.TracedMessage;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.result.Frames;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.portal.campaigns.Campaign;

/** The messages of a judged campaign, by their frame numbers. */
public final class JudgedMessages {
    private JudgedMessages() {}

    public static void store(Campaign campaign, List<TracedMessage> messages) {
        Suite suite = campaign.submission.testSuite();
        Panache.getSession().doWork(database -> {
            try (PreparedStatement insert = database.prepareStatement(
                    "insert into judged_message (campaign_id, frame, at, link, port, inbound, octets)"
                            + " values (?, ?, ?, ?, ?, ?, ?)")) {
                for (TracedMessage message : messages) {
                    insert.setObject(1, campaign.id);
                    insert.setInt(2, message.frame());
                    insert.setObject(3, message.time().atOffset(ZoneOffset.UTC));
                    insert.setString(4, message.link());
                    insert.setString(5, portName(suite, message));
                    insert.setBoolean(6, message.inbound());
                    insert.setBytes(7, message.octets().toByteArray());
                    insert.addBatch();
                }
                insert.executeBatch();
            }
        });
    }

    private static String portName(Suite suite, TracedMessage message) {
        return suite.ports().stream()
                .filter(it -> it.link().equals(message.link()) && it.endpoint() == message.endpoint())
                .map(Port::name)
                .findFirst()
                .orElse(message.endpoint() == Port.BROADCAST ? "broadcast" : message.link());
    }

    /** In the order of the trace. */
    static List<CaseMessage> of(Campaign campaign, Frames frames) {
        Map<Integer, String> phases = new HashMap<>();
        frames.preamble().forEach(it -> phases.put(it, "preamble"));
        frames.body().forEach(it -> phases.put(it, "body"));
        frames.check().forEach(it -> phases.put(it, "check"));
        frames.postamble().forEach(it -> phases.put(it, "postamble"));
        Suite suite = campaign.submission.testSuite();
        return Panache.getSession().doReturningWork(database -> {
            try (PreparedStatement select = database.prepareStatement(
                    "select * from judged_message where campaign_id = ? and frame = any(?) order by frame")) {
                select.setObject(1, campaign.id);
                select.setArray(
                        2, database.createArrayOf("integer", phases.keySet().toArray()));
                List<CaseMessage> messages = new ArrayList<>();
                try (ResultSet row = select.executeQuery()) {
                    while (row.next()) {
                        messages.add(decoded(suite, phases.getOrDefault(row.getInt("frame"), ""), row));
                    }
                }
                return messages;
            }
        });
    }

    private static CaseMessage decoded(Suite suite, String phase, ResultSet row) throws SQLException {
        Protocol protocol = suite.link(row.getString("link")).protocol();
        Octets octets = Octets.copyOf(row.getBytes("octets"));
        return new CaseMessage(
                row.getInt("frame"),
                phase,
                row.getObject("at", OffsetDateTime.class).toInstant(),
                row.getString("link"),
                row.getString("port"),
                row.getBoolean("inbound"),
                protocol.id(),
                protocol.decode(octets).message().map(it -> it.type().title()).orElse("unreadable"),
                octets.toString(),
                protocol.dissect(octets));
    }
}
