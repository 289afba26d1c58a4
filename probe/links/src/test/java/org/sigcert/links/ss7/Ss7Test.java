package org.sigcert.links.ss7;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.links.testing.Rig.hex;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.Rig;

/** We are point code 1, and the far end is 2. */
class Ss7Test {
    private static final String STATUS = "01000b020000001400ffffff00ffffff0000000";
    private static final String OUR_TEST = "8102400000 11 40 5167ce27";
    private static final String ITS_ANSWER = "8101800000 21 40 5167ce27";
    private static final String ITS_TRA = "8001800000 17";

    private static String data(int bsn, int fsn, String message) {
        String body = message.isEmpty() ? "" : "00" + hex(message);
        return String.format("01000b01%08x%08x%08x%s", 16 + body.length() / 2, bsn & 0xffffff, fsn & 0xffffff, body);
    }

    /** The far end's link status messages are those of an independent stack. */
    private static Rig alignedM2pa() {
        Rig rig = new Rig("m2pa+tcp://h:1?opc=1&dpc=2&ni=2", End.ISUP);
        assertThat(rig.feed(STATUS + 9, STATUS + 1, STATUS + 3, STATUS + 4)).containsOnly(STATUS + 3);
        assertThat(rig.pass(499)).isEmpty();
        assertThat(rig.pass(1)).containsExactly(STATUS + 4, data(-1, 0, OUR_TEST));
        return rig;
    }

    private static Rig m2pa() {
        Rig rig = alignedM2pa();
        rig.feed(data(0, 0, ITS_ANSWER), data(1, 1, ITS_TRA));
        assertThat(rig.end.take()).containsExactly("up");
        return rig;
    }

    private static Rig mtp2() {
        Rig rig = new Rig("mtp2+udp://h:1?opc=1&dpc=2&ni=2", End.ISUP);
        assertThat(rig.feed("ffff0100", "ffff0102", "ffff00")).containsOnly("ffff0102");
        assertThat(rig.pass(500)).endsWith("ffff00", hex("ff800b" + OUR_TEST));
        rig.feed("80800b" + ITS_ANSWER, "818106" + ITS_TRA);
        assertThat(rig.end.take()).containsExactly("up");
        return rig;
    }

    @Test
    void answersALinkTestAndRestartsOnlyAfterItsOwnHasPassed() {
        Rig rig = alignedM2pa();
        assertThat(rig.feed(data(0, 0, "8101800000 11 20 6162"))).endsWith(data(0, 1, "8102400000 21 20 6162"));
        assertThat(rig.feed(data(1, 1, "8101800000 21 40 00000000"))).containsExactly(data(1, 1, ""));
        assertThat(rig.feed(data(1, 2, ITS_ANSWER))).endsWith(data(2, 2, "8002400000 17"));
        rig.feed(data(2, 2, ""));
        rig.pass(2999);
        assertThat(rig.end.events).isEmpty();
        rig.pass(1);
        assertThat(rig.end.take()).containsExactly("up");
    }

    @Test
    void deliveryWaitsForTheAcknowledgementAndItsLackTakesTheLinkDown() {
        Rig rig = m2pa();
        rig.link.send(0, End.IAM);
        rig.pass(1000);
        assertThat(rig.end.events).isEmpty();
        rig.feed(data(2, 1, ""));
        assertThat(rig.end.take()).containsExactly("0 DELIVERED");
        rig.link.send(0, End.IAM);
        rig.pass(2000);
        assertThat(rig.end.take()).containsExactly("0 RELEASED", "down: the far end stopped acknowledging (T7)");
    }

    @ParameterizedTest
    @CsvSource({
        "2, 8001800000 14 0200, cannot be reached (TFP)",
        "2, 8001800000 1a 0200 05, no user part 5",
        "2, 850180, no routing label",
        "3, 8501800010 01001000, does not follow"
    })
    void goesDownWheneverTrafficMayBeLost(int fsn, String message, String cause) {
        Rig rig = m2pa();
        rig.feed(data(1, fsn, message));
        assertThat(rig.end.take()).singleElement().asString().startsWith("down").contains(cause);
    }

    @Test
    void refusesAnotherUserPartWithUpu() {
        Rig rig = m2pa();

        assertThat(rig.feed(data(1, 2, "8301800010 0900"))).endsWith(data(2, 2, "8002400000 1a 0100 13"));
        assertThat(rig.end.events).isEmpty();
    }

    @Test
    void followsTheRouteToTheFarPointCodeOnly() {
        Rig rig = m2pa();
        rig.feed(data(1, 2, "8001800000 14 0300"));
        assertThat(rig.end.events).isEmpty();
        rig.feed(data(1, 3, "8001800000 14 0200"), data(1, 4, "8001800000 54 0200"));
        assertThat(rig.end.take()).hasSize(2).endsWith("up");
    }

    @Test
    void mtp2SendsAgainWhenTheBackwardIndicatorTurns() {
        Rig rig = mtp2();
        rig.link.send(0, End.RLC);
        assertThat(rig.pass(0)).containsExactly("818209" + End.RLC);
        assertThat(rig.feed("018100")).containsExactly("810209" + End.RLC);
        rig.feed("028100");
        assertThat(rig.end.take()).containsExactly("0 DELAYED", "0 DELIVERED");
    }

    @Test
    void mtp2AsksAgainForWhatAFillInUnitShowsMissing() {
        Rig rig = mtp2();
        assertThat(rig.feed("818200", "818200")).containsExactly("018100");
        rig.feed("810209" + End.RLC, "810209" + End.RLC);
        assertThat(rig.end.take()).containsExactly("0 DELAYED", "0 DELAYED", "0 got " + End.RLC);
    }

    @Test
    void mtp2WaitsLongerForABusyFarEndButNotForEver() {
        Rig rig = mtp2();
        rig.link.send(0, End.RLC);
        rig.feed("81810105");
        rig.pass(4999);
        assertThat(rig.end.events).isEmpty();
        rig.pass(1);
        assertThat(rig.end.take()).endsWith("down: the far end stayed busy for too long");
    }
}
