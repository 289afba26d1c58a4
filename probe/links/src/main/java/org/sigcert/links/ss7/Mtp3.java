package org.sigcert.links.ss7;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp3.Mtp3Message;
import org.sigcert.links.Indication;
import org.sigcert.links.Step;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;
import org.sigcert.links.layer.Trunk;
import org.sigcert.links.ss7.Ss7Settings.Identity;

/** An MTP3 end point with one link: link test (Q.707), restart, and the state of the far point code (Q.704). */
final class Mtp3 extends Trunk {
    private static final int SLTM = 0x11;
    private static final int SLTA = 0x21;
    private static final int TRA = 0x17;
    private static final int TFP = 0x14;
    private static final int TFR = 0x34;
    private static final int TFA = 0x54;
    private static final int UPU = 0x1a;
    private static final int CBD = 0x51;
    private static final int CBA = 0x61;
    private static final Octets TEST = Octets.of(4 << 4, 0x51, 0x67, 0xce, 0x27);
    private static final int TEST_TRIES = 2;
    private static final Duration T1_TEST = Duration.ofSeconds(4);
    private static final Duration T2_BETWEEN_TESTS = Duration.ofSeconds(30);
    /** A far end that does not restart sends no TRA. Q.704 would wait a minute for it, which a slot cannot spare. */
    private static final Duration RESTART_WAIT = Duration.ofSeconds(3);

    private final Ss7Settings settings;
    private final SignallingLink link;
    private final Alarm testTimer;
    private final Alarm restartTimer;
    private @Nullable Identity identity;
    /** How the far end's last test was addressed, if not as we are set. */
    private @Nullable Identity misaddressed;

    private int unansweredTests;
    private boolean testFailed;
    private boolean tested;
    private boolean restartAllowed;
    private boolean awaitingDelivery;

    Mtp3(Ss7Settings settings, LayerContext context, SignallingLink.Factory links) {
        super(context);
        this.settings = settings;
        this.identity = settings.identity().orElse(null);
        this.testTimer = new Alarm(context.scheduler(), this::test);
        this.restartTimer = new Alarm(context.scheduler(), this::allowRestart);
        this.link = links.create(settings, context, new Level2());
    }

    @Override
    public void start() {
        link.start();
    }

    @Override
    public void stop() {
        link.stop();
    }

    @Override
    public void read(Octets pdu) {
        link.read(pdu);
    }

    @Override
    protected void transfer(Mtp3Message message) {
        awaitingDelivery = true;
        link.send(message.encode());
    }

    @Override
    protected void refuseUserPart(Mtp3Message message) {
        Octets upu = Octets.of(UPU, message.dpc(), message.dpc() >> 8, UNEQUIPPED << 4 | message.si());
        link.send(new Mtp3Message(message.ni(), 0, Mtp3Message.NETWORK_MANAGEMENT, message.opc(), message.dpc(), 0, upu)
                .encode());
    }

    private void test() {
        if (unansweredTests++ == TEST_TRIES) {
            testFailed = true;
            link.fail(testTrouble());
        } else if (identity != null) {
            testTimer.start(T1_TEST);
            write(identity, Mtp3Message.TESTING, SLTM, TEST);
        }
    }

    private void write(Identity label, int si, int heading, Octets rest) {
        link.send(label.label(si, Octets.of(heading).concat(rest)).encode());
    }

    private void dispatch(Mtp3Message message) {
        if (message.forUserPart()) {
            distribute(message);
        } else if (message.payload().length() > 0 && message.si() == Mtp3Message.NETWORK_MANAGEMENT) {
            onManagement(message, message.payload().at(0), message.payload().from(1));
        } else if (message.payload().length() > 1) {
            onTesting(message, message.payload().at(0), message.payload().from(1));
        }
    }

    private void onTesting(Mtp3Message message, int heading, Octets pattern) {
        Identity addressed = Identity.addressedBy(message);
        if (identity == null && heading == SLTM) {
            identity = addressed;
            unansweredTests = 0;
            test();
        }
        if (!addressed.equals(identity)) {
            misaddressed = addressed;
        } else if (heading == SLTM) {
            write(addressed, message.si(), SLTA, pattern);
        } else if (heading == SLTA && pattern.equals(TEST) && unansweredTests > 0) {
            passTest(addressed);
        }
    }

    private void passTest(Identity label) {
        unansweredTests = 0;
        misaddressed = null;
        testFailed = false;
        testTimer.start(T2_BETWEEN_TESTS);
        if (!tested) {
            tested = true;
            restartTimer.start(RESTART_WAIT);
            if (restartAllowed) {
                allowRestart();
            }
            write(label, Mtp3Message.NETWORK_MANAGEMENT, TRA, Octets.EMPTY);
        }
    }

    private void allowRestart() {
        restartAllowed = true;
        if (tested) {
            restartTimer.stop();
            enterService();
        }
    }

    private void onManagement(Mtp3Message message, int heading, Octets rest) {
        if (identity == null || message.dpc() != identity.own()) {
            return;
        }
        int far = settings.dpc().orElse(identity.adjacent());
        boolean concernsUs = rest.length() >= 2 && ((rest.at(0) | rest.at(1) << 8) & 0x3fff) == far;
        if (heading == TRA) {
            allowRestart();
        } else if (heading == CBD) {
            write(Identity.addressedBy(message), message.si(), CBA, rest);
        } else if (concernsUs && heading == TFP) {
            prohibit(far, "TFP");
        } else if (concernsUs && (heading == TFA || heading == TFR)) {
            allow();
        } else if (concernsUs && heading == UPU && rest.length() > 2) {
            userPartUnavailable(far, rest.at(2) & 15, "UPU");
        }
    }

    private String testTrouble() {
        if (identity == null) {
            return "the far end has sent no link test to learn the point codes from; set the options opc and dpc";
        }
        String ours = "no answer to the link test (SLTM) with " + settings.describe(identity);
        return misaddressed == null
                ? ours + "; a point code, the network indicator or the link code is probably wrong"
                : ours + "; the far end's own test calls for " + settings.describe(misaddressed);
    }

    @Override
    public List<Step> steps() {
        if (testFailed) {
            // Level 2 is aligning again only because of the test.
            return List.of(new Step(link.step().layer(), true, "it aligned"), new Step("mtp3", false, testTrouble()));
        }
        if (!tested || identity == null) {
            return List.of(link.step(), new Step("mtp3", false, testTrouble()));
        }
        Step mtp3 = restartAllowed
                ? new Step("mtp3", true, "the link test passed with " + settings.describe(identity))
                : new Step("mtp3", false, "the link test passed; waiting for the far end's restart (TRA)");
        return obstacle()
                .map(cause -> List.of(link.step(), mtp3, new Step("route", false, cause)))
                .orElseGet(() -> List.of(link.step(), mtp3));
    }

    private final class Level2 implements SignallingLink.User {
        @Override
        public void inService() {
            unansweredTests = 0;
            test();
        }

        @Override
        public void outOfService(String cause) {
            testTimer.stop();
            restartTimer.stop();
            identity = settings.identity().orElse(null);
            tested = false;
            restartAllowed = false;
            if (awaitingDelivery) {
                awaitingDelivery = false;
                context.indicate(0, Indication.RELEASED);
            }
            leaveService();
            context.down(cause);
        }

        @Override
        public void received(Octets message) {
            Mtp3Message.decode(message)
                    .match(Mtp3.this::dispatch, fault -> link.fail("the far end sent a message with no routing label"));
        }

        @Override
        public void allAcknowledged() {
            if (awaitingDelivery) {
                awaitingDelivery = false;
                context.indicate(0, Indication.DELIVERED);
            }
        }
    }
}
