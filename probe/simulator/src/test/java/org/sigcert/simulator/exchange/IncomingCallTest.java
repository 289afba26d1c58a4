package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.exchange.Peers.A;
import static org.sigcert.simulator.exchange.Peers.ALERTING;
import static org.sigcert.simulator.exchange.Peers.B;
import static org.sigcert.simulator.exchange.Peers.CONNECT;
import static org.sigcert.simulator.exchange.Peers.IAM;
import static org.sigcert.simulator.exchange.Peers.PROCEEDING;
import static org.sigcert.simulator.exchange.Peers.REL;
import static org.sigcert.simulator.exchange.Peers.RELEASE;
import static org.sigcert.simulator.exchange.Peers.RELEASE_COMPLETE;
import static org.sigcert.simulator.exchange.Peers.cause;
import static org.sigcert.simulator.exchange.Peers.disconnect;
import static org.sigcert.simulator.exchange.Peers.progress;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.codecs.message.Octets;

class IncomingCallTest {
    private final Peers peers = new Peers();

    @Test
    void goesToTheTerminalThatAnswersFirst() {
        assertThat(peers.isup(IAM)).isEqualTo("all SETUP B1");
        assertThat(peers.reply(A, PROCEEDING)).isEqualTo("ACM");
        assertThat(peers.waitSeconds(10)).isEmpty();
        assertThat(peers.reply(B, ALERTING)).isEqualTo("CPG event=1");
        assertThat(peers.waitSeconds(10)).isEmpty();
        assertThat(peers.reply(B, CONNECT + progress(8) + "7c028890"))
                .isEqualTo("ANM pi=8 llc=8890; A RELEASE cause=26; B CONNECT ACKNOWLEDGE");
        assertThat(peers.reply(A, RELEASE_COMPLETE)).isEmpty();
        assertThat(peers.isup(REL)).isEqualTo("RLC; B DISCONNECT cause=16");
        assertThat(peers.reply(B, RELEASE)).isEqualTo("B RELEASE COMPLETE");
        assertThat(peers.waitSeconds(400)).isEmpty();
        assertThat(peers.isup(IAM)).isEqualTo("all SETUP B1");
    }

    @Test
    void writesTheOctetsOfQ931AndQ763() {
        peers.isup(IAM);
        peers.reply(A, ALERTING + progress(1));
        assertThat(peers.octets)
                .containsExactly(
                        Octets.hex("08 01 01 05 04038090a3 180189 6c06 2183 31323334 700b a1 32303235353530313030 a1"),
                        Octets.hex("85 01800010 0100 06 1414 01 0304 1e028081 00"));
    }

    @Test
    void sendsAcmAtOnceInAutoAcmMode() {
        Peers automatic = new Peers("auto-acm");
        assertThat(automatic.isup(IAM)).isEqualTo("ACM; all SETUP B1");
        assertThat(automatic.reply(A, PROCEEDING + progress(1))).isEqualTo("CPG event=2 pi=1");
    }

    @Test
    void sendsConIfTheFirstResponseIsAnAnswerAndReleasesALateTerminal() {
        peers.isup(IAM);
        assertThat(peers.reply(A, CONNECT)).isEqualTo("CON; A CONNECT ACKNOWLEDGE");
        assertThat(peers.reply(B, CONNECT)).isEqualTo("B RELEASE cause=26");
    }

    @ParameterizedTest
    @CsvSource({
        "02,          02 1e028082,  CPG event=2 pi=2",
        "02,          02 1e028084,  ''",
        "02,          01 1e028084,  CPG event=1 pi=4",
        "02,          01 1e028088,  CPG event=1",
        "01,          01 1e028081,  ''",
        "01,          02 1e028081,  CPG event=2 pi=1",
        "01 1e028081, 02 1e028084,  ''"
    })
    void filtersTheProgressInASecondTerminalsResponse(String first, String second, String expected) {
        peers.isup(IAM);
        peers.reply(A, first);
        assertThat(peers.reply(B, second)).isEqualTo(expected);
    }

    @Test
    void reportsAReturnToTheIsdnAfterAlertingOnlyIfTheCallHadLeftIt() {
        peers.isup(IAM);
        assertThat(peers.reply(A, PROCEEDING)).isEqualTo("ACM");
        assertThat(peers.reply(A, "03" + progress(4))).isEqualTo("CPG event=2 pi=4");
        peers.reply(A, ALERTING);
        assertThat(peers.reply(A, "03" + progress(4))).isEmpty();
        assertThat(peers.reply(A, "03" + progress(1))).isEqualTo("CPG event=2 pi=1");
        assertThat(peers.reply(A, "03" + progress(4))).isEqualTo("CPG event=2 pi=4");
        assertThat(peers.reply(A, "03" + progress(4))).isEmpty();
    }

    @Test
    void repeatsTheSetupOnceAndThenGivesUp() {
        peers.isup(IAM);
        assertThat(peers.waitSeconds(2)).isEqualTo("all SETUP B1");
        assertThat(peers.waitSeconds(2)).isEqualTo("REL cause=18");
        assertThat(peers.reply(A, ALERTING)).isEqualTo("A RELEASE cause=102");
    }

    @ParameterizedTest
    @CsvSource({"17, 21, 17", "21, 17, 17", "21, 34, 21", "34, 88, 34", "88, 88, 88"})
    void reportsTheForemostRefusalWhenT303RunsOut(int first, int second, int expected) {
        peers.isup(IAM);
        assertThat(peers.reply(A, RELEASE_COMPLETE + cause(first)) + peers.reply(B, RELEASE_COMPLETE + cause(second)))
                .isEmpty();
        assertThat(peers.waitSeconds(2)).isEqualTo("REL cause=" + expected);
    }

    @ParameterizedTest
    @CsvSource({"02, 17", "01, 21"})
    void prefersRejectedToBusyOnceATerminalHasRung(String response, int expected) {
        peers.isup(IAM);
        peers.reply(A, response);
        peers.reply(B, PROCEEDING);
        assertThat(peers.reply(A, disconnect(21))).isEqualTo("A RELEASE");
        assertThat(peers.reply(B, disconnect(17))).isEqualTo("B RELEASE");
        assertThat(peers.waitSeconds(3)).isEqualTo("REL cause=" + expected);
    }

    @Test
    void releasesAtOnceWhenTheLastTerminalClearsAfterT312() {
        peers.isup(IAM);
        peers.reply(A, ALERTING);
        peers.waitSeconds(5);
        assertThat(peers.reply(A, disconnect(16))).isEqualTo("REL cause=16; A RELEASE");
    }

    @ParameterizedTest
    @CsvSource({"02, 30, 18", "01, 180, 19"})
    void givesUpOnATerminalThatGoesNoFurther(String response, int seconds, int cause) {
        peers.isup(IAM);
        peers.reply(A, response);
        assertThat(peers.waitSeconds(seconds - 1)).isEmpty();
        assertThat(peers.waitSeconds(1)).isEqualTo("REL cause=" + cause + "; A RELEASE cause=102");
    }

    @Test
    void releasesEveryTerminalWhenTheCallerGivesUp() {
        peers.isup(IAM);
        peers.reply(A, ALERTING);
        peers.reply(B, PROCEEDING);
        assertThat(peers.isup(REL)).isEqualTo("RLC; A RELEASE cause=16; B RELEASE cause=16");
    }

    @Test
    void carriesAsManyCallsAsThereAreChannels() {
        peers.answered();
        assertThat(peers.isup(2, IAM)).isEqualTo("all SETUP B2");
        assertThat(peers.reply(B, CONNECT)).isEqualTo("CON cic=2; B CONNECT ACKNOWLEDGE");
        assertThat(peers.isup(3, IAM)).isEqualTo("REL cic=3 cause=17");
        assertThat(peers.isup(REL)).isEqualTo("RLC; A DISCONNECT cause=16");
    }

    @Test
    void reusesCallReferences() {
        for (int call = 0; call < 200; call++) {
            assertThat(peers.isup(IAM)).isEqualTo("all SETUP B1");
            assertThat(peers.isup(REL)).isEqualTo("RLC");
        }
    }

    @Test
    void analysesTheNumberAndTheBearer() {
        assertThat(peers.isup(1, "01 00 2001 0a 00 02 00 04 0310 0252")).isEmpty();
        assertThat(peers.isup(1, "02 02 00 04 00 551000")).isEqualTo("all SETUP B1");
        assertThat(peers.isup(2, "01 00 2001 0a 00 02 00 04 0310 9999")).isEqualTo("REL cic=2 cause=1");
        assertThat(peers.isup(3, "01 00 2001 0a 00 02 00 04 0310 02f2")).isEqualTo("REL cic=3 cause=28");
        assertThat(peers.isup(4, IAM.replace("0a 00 02", "0a 08 02"))).isEqualTo("REL cic=4 cause=65");
        assertThat(peers.isup(5, IAM.replace("2001", "2000"))).isEqualTo("all SETUP B2 pi=3");
    }
}
