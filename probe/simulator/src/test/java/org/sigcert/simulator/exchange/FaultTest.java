package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.exchange.Peers.A;
import static org.sigcert.simulator.exchange.Peers.ALERTING;
import static org.sigcert.simulator.exchange.Peers.B;
import static org.sigcert.simulator.exchange.Peers.CONNECT;
import static org.sigcert.simulator.exchange.Peers.IAM;
import static org.sigcert.simulator.exchange.Peers.PROCEEDING;
import static org.sigcert.simulator.exchange.Peers.REL;
import static org.sigcert.simulator.exchange.Peers.RELEASE_COMPLETE;
import static org.sigcert.simulator.exchange.Peers.cause;
import static org.sigcert.simulator.exchange.Peers.progress;

import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FaultTest {
    /** What a sound and a faulty exchange send at the last step of a script. */
    private record Effect(Function<Peers, String> script, String sound, String faulty) {}

    @ParameterizedTest
    @EnumSource(Fault.class)
    void showsInTheSignalling(Fault fault) {
        Effect effect = effectOf(fault);
        assertThat(effect.script().apply(new Peers())).isEqualTo(effect.sound());
        assertThat(effect.script().apply(new Peers("no-auto-acm", fault.id()))).isEqualTo(effect.faulty());
    }

    private static Effect effectOf(Fault fault) {
        String connected = "A RELEASE cause=26; B CONNECT ACKNOWLEDGE";
        return switch (fault) {
            case DROPS_ACCESS_TRANSPORT ->
                new Effect(both(PROCEEDING, PROCEEDING + progress(1)), "CPG event=2 pi=1", "CPG event=2");
            case DROPS_LOW_LAYER_COMPATIBILITY ->
                new Effect(both(ALERTING, CONNECT + "7c028890"), "ANM llc=8890; " + connected, "ANM; " + connected);
            case FORWARDS_ALL_PROGRESS ->
                new Effect(both(PROCEEDING, PROCEEDING + progress(3)), "", "CPG event=2 pi=3");
            case IGNORES_SECOND_TERMINAL -> new Effect(both(PROCEEDING, ALERTING), "CPG event=1", "");
            case KEEPS_LOSING_TERMINAL ->
                new Effect(both(ALERTING, CONNECT), "ANM; " + connected, "ANM; B CONNECT ACKNOWLEDGE");
            case LAST_CAUSE_WINS -> new Effect(FaultTest::busyThenRejected, "REL cause=17", "REL cause=21");
            case MUTE -> new Effect(it -> it.isup(IAM) + it.isup(REL), "all SETUP B1RLC", "");
            case NO_ACM -> new Effect(both(RELEASE_COMPLETE, ALERTING), "ACM free", "");
            case NO_ANM -> new Effect(both(ALERTING, CONNECT), "ANM; " + connected, connected);
            case NO_RLC ->
                new Effect(it -> it.answered().isup(REL), "RLC; A DISCONNECT cause=16", "A DISCONNECT cause=16");
            case PREFERRED_CHANNEL -> new Effect(it -> it.isup(IAM), "all SETUP B1", "all SETUP B1 preferred");
            case RELEASES_ON_FIRST_REFUSAL ->
                new Effect(both(ALERTING, RELEASE_COMPLETE + cause(17)), "", "REL cause=17; A RELEASE cause=102");
            case REPEATS_ALERTING -> new Effect(both(ALERTING, ALERTING), "", "CPG event=1");
            case WRONG_EVENT -> new Effect(both(PROCEEDING, ALERTING), "CPG event=1", "CPG event=2");
            case WRONG_RELEASE_CAUSE -> new Effect(FaultTest::busyThenRejected, "REL cause=17", "REL cause=31");
        };
    }

    private static Function<Peers, String> both(String fromA, String fromB) {
        return peers -> {
            peers.isup(IAM);
            peers.reply(A, fromA);
            return peers.reply(B, fromB);
        };
    }

    private static String busyThenRejected(Peers peers) {
        return both(RELEASE_COMPLETE + cause(17), RELEASE_COMPLETE + cause(21)).apply(peers) + peers.waitSeconds(2);
    }
}
