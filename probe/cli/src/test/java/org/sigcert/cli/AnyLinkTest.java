package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.cli.Campaigns.listening;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.links.virtual.VirtualNetwork;
import org.sigcert.simulator.Options;

/** A suite runs unchanged over every layer that carries its protocols. */
class AnyLinkTest {
    private static final Campaigns CAMPAIGNS = Campaigns.of("en300899-4");

    private static Options over(String trunk, String access) {
        return CAMPAIGNS.options().withAddress("trunk", listening(trunk)).withAddress("access", listening(access));
    }

    @ParameterizedTest
    @CsvSource({"m2pa+sctp, lapd+udp", "mtp2+udp, lapd+udp", "m3ua+sctp, iua+sctp"})
    void everySelectedCasePasses(String trunk, String access) {
        CampaignResult result = CAMPAIGNS.inVirtualTime(over(trunk, access));

        assertThat(Campaigns.trouble(result)).isEmpty();
        assertThat(result.outcome()).isEqualTo(Outcome.CONFORMS);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void lostSignalUnitsNeverGiveFail(long seed) {
        CampaignResult result = CAMPAIGNS.inVirtualTime(over("mtp2+udp", "iua+tcp"), new VirtualNetwork(seed, 0.05));

        assertThat(Campaigns.trouble(result)).noneMatch(it -> it.contains(" FAIL ") || it.contains(" ERROR "));
        assertThat(Campaigns.ids(result, Verdict.PASS)).hasSizeGreaterThan(40);
    }
}
