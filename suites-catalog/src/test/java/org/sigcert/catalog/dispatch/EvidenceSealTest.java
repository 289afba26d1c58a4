package org.sigcert.catalog.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.BadInput;

class EvidenceSealTest {
    private static final Octets JOURNAL = Octets.copyOf(new byte[] {1});
    private static final Octets TRACE = Octets.copyOf(new byte[] {2});
    private static final Map<String, String> DIGESTS = Map.of(
            "journal.jsonl", Wire.sha256(JOURNAL.toByteArray()), "trace.pcapng", Wire.sha256(TRACE.toByteArray()));

    private final ProbeKey key = ProbeKey.generate();
    private final EvidenceSeal seal = key.seal(UUID.randomUUID(), DIGESTS);

    @Test
    void itCoversItsFilesAndNoOthers() {
        EvidenceSeal.read(seal.toJson()).requireCovers(JOURNAL, TRACE);

        assertThatThrownBy(() -> seal.requireCovers(TRACE, TRACE)).hasMessageContaining("journal.jsonl is not");
        assertThatThrownBy(() -> seal.requireCovers(JOURNAL, JOURNAL)).hasMessageContaining("trace.pcapng is not");
    }

    @Test
    void itCannotBeMovedToAnotherCampaignFileOrKey() {
        assertThat(List.of(
                        new EvidenceSeal(UUID.randomUUID(), DIGESTS, seal.publicKey(), seal.signature()),
                        new EvidenceSeal(seal.campaign(), Map.of(), seal.publicKey(), seal.signature()),
                        new EvidenceSeal(
                                seal.campaign(), DIGESTS, ProbeKey.generate().publicKey(), seal.signature()),
                        new EvidenceSeal(seal.campaign(), DIGESTS, "?", "?")))
                .noneMatch(EvidenceSeal::isGenuine);
    }

    @Test
    void aKeyIsReadBackUnlessItIsDamaged() {
        assertThat(ProbeKey.fromPem(key.toPem().replace("\n", "\r\n")).seal(seal.campaign(), DIGESTS))
                .isEqualTo(seal);

        String mixed = key.toPem().replace(key.publicKey(), ProbeKey.generate().publicKey());
        assertThatThrownBy(() -> ProbeKey.fromPem(mixed)).hasMessageContaining("do not belong together");
        assertThatThrownBy(() -> ProbeKey.fromPem("")).isInstanceOf(BadInput.class);
    }
}
