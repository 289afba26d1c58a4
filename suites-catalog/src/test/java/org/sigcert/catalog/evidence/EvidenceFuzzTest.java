package org.sigcert.catalog.evidence;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sigcert.catalog.engine.Rig.A;
import static org.sigcert.catalog.notation.Steps.act;
import static org.sigcert.catalog.notation.Steps.expect;
import static org.sigcert.catalog.notation.Steps.send;
import static org.sigcert.catalog.notation.Steps.silence;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.engine.Rig;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.forms.BadInput;

/** The input stands in for the journal, the trace or the result, by its first octet, beside the genuine others. */
class EvidenceFuzzTest extends FuzzTarget {
    private final Plan plan = Rig.plan(
            Rig.CONDUCT,
            Rig.body(
                    act(Errand.of("place-call", "Place a call.")),
                    expect(A, Pattern.of(Dss1Message.SETUP)),
                    send(A, Template.of(Dss1Message.HOLD)),
                    silence(A),
                    send(A, Template.of(Dss1Message.STATUS_ENQUIRY)),
                    expect(A, Pattern.of(Dss1Message.STATUS))));
    private final List<Octets> genuine = recordACampaign();

    @Override
    protected List<Octets> seeds() {
        return IntStream.range(0, genuine.size())
                .mapToObj(file -> Octets.of(file).concat(genuine.get(file)))
                .toList();
    }

    @Test
    void aResultThatSeemsToBeBrokenUtf32IsRefused() {
        assertFalse(accepts(Octets.hex("02 20000000 4d3c2b1a")));
    }

    @Override
    protected int tries() {
        return 600;
    }

    @Override
    protected boolean accepts(Octets input) {
        if (input.length() == 0) {
            return false;
        }
        List<Octets> files = new ArrayList<>(genuine);
        int damaged = input.at(0) % files.size();
        files.set(damaged, input.from(1));
        try {
            if (damaged == 2) {
                ResultJson.read(files.get(2).toByteArray());
            } else {
                Rejudge.of(files.get(0), files.get(1), id -> Optional.of(plan.suite()));
            }
            return true;
        } catch (BadEvidence | BadInput refused) {
            return false;
        }
    }

    private List<Octets> recordACampaign() {
        ByteArrayOutputStream journal = new ByteArrayOutputStream();
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        try {
            CampaignResult result = new Rig(new Recorder(plan, Instant.parse("2026-03-01T10:00:00Z"), journal, trace))
                    .linksUp()
                    .reply(1, Reply.DONE)
                    .receive(A, Dss1Message.SETUP)
                    .after(1.5)
                    .receive(A, Dss1Message.STATUS)
                    .finish();
            return Stream.of(
                            journal.toByteArray(),
                            trace.toByteArray(),
                            ResultJson.write(result).getBytes(StandardCharsets.UTF_8))
                    .map(Octets::copyOf)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
