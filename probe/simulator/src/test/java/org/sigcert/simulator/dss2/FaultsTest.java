package org.sigcert.simulator.dss2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.dss2.Script.BEARER;
import static org.sigcert.simulator.dss2.Script.CHANNEL;
import static org.sigcert.simulator.dss2.Script.FIRST_OF_THEIRS;
import static org.sigcert.simulator.dss2.Script.NORMAL;
import static org.sigcert.simulator.dss2.Script.OURS;
import static org.sigcert.simulator.dss2.Script.ie;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FaultsTest {
    /** What the terminal sends in a session that touches every procedure. */
    private static List<String> session(Script network) {
        List<String> heard = new ArrayList<>();
        heard.add(network.send("08030000097580 0000"));
        heard.add(network.send("000009", "07", ""));
        heard.add(network.send("000009", "05", ie("5e", "8380") + BEARER));
        heard.add(network.send(OURS, "05", BEARER + ie("ee", "96", "01")));
        heard.add(network.send("000000", "46", CHANNEL + ie("79", "80")) + network.last());
        heard.add(network.perform("place-call"));
        heard.add(network.after(2000));
        heard.add(network.after(1000));
        heard.add(network.send(FIRST_OF_THEIRS, "07", CHANNEL));
        network.link.establish(0);
        heard.add(network.after(20));
        heard.add(
                network.send(FIRST_OF_THEIRS, "7d", ie("14", "00") + NORMAL) + network.send(FIRST_OF_THEIRS, "75", ""));
        heard.add(network.active().perform("clear") + network.send(OURS, "4d", NORMAL));
        return heard;
    }

    @ParameterizedTest
    @EnumSource
    void everyFaultShowsOnTheWire(Fault fault) {
        assertThat(session(new Script(options -> options.withFault(fault.id()))))
                .isNotEqualTo(session(new Script()));
    }

    @Test
    void aMuteTerminalKeepsItsLinkUp() {
        Script network = new Script(options -> options.withFault("mute"));
        assertThat(network.send(OURS, "75", "") + network.perform("place-call") + network.after(60_000))
                .isEmpty();
    }
}
