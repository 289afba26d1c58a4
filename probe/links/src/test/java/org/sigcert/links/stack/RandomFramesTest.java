package org.sigcert.links.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Link;
import org.sigcert.links.Step;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.Pairing;
import org.sigcert.links.testing.Rig;
import org.sigcert.links.virtual.VirtualNetwork;

/** Every state machine is fed the frames of a real conversation, shuffled and damaged, among requests and pauses. */
class RandomFramesTest {
    private static final Map<Pairing, List<End>> CONVERSATIONS = new LinkedHashMap<>();
    /** A full window of MTP2 sent again, and a little more: a queue without a bound would show as a longer burst. */
    private static final int LONGEST_BURST = 300;

    static {
        for (Pairing pairing : Pairing.all()) {
            VirtualNetwork network = new VirtualNetwork();
            End far = End.open(network, pairing.far(7), pairing.farProfile());
            End near = End.open(network, pairing.near(7), pairing.nearProfile());
            far.onMessage((endpoint, message) -> far.link().send(endpoint, pairing.answer()));
            network.runUntil(near::isUp, Duration.ofMinutes(1));
            near.link().send(0, pairing.message());
            network.runFor(Duration.ofMillis(10));
            near.link().release(0);
            network.runFor(Duration.ofMillis(10));
            CONVERSATIONS.put(pairing, List.of(near, far));
        }
    }

    @Property(seed = "4666", tries = 40)
    void noLayerThrowsOrFloodsOrLosesTrackOfBeingUp(@ForAll long seed) {
        CONVERSATIONS.forEach((pairing, ends) -> {
            torment(new Rig(pairing.near(7), pairing.nearProfile()), ends.get(0), pairing, new Random(seed));
            torment(new Rig(pairing.far(7), pairing.farProfile()), ends.get(1), pairing, new Random(seed));
        });
    }

    private static void torment(Rig rig, End model, Pairing pairing, Random random) {
        List<Octets> script = model.frames.stream()
                .filter(End.Frame::inbound)
                .map(End.Frame::octets)
                .map(frame -> pairing.nearOptions().contains("fcs") ? frame.concat(Octets.of(0, 0)) : frame)
                .toList();
        int next = 0;
        for (int step = 0; step < 300; step++) {
            int endpoint = List.of(0, 0, 0, 1, 64, Link.BROADCAST, 200).get(random.nextInt(7));
            List<String> written = List.of();
            switch (random.nextInt(16)) {
                case 0 -> rig.link.send(endpoint, pairing.message());
                case 1 -> rig.link.establish(endpoint);
                case 2 -> rig.link.release(endpoint);
                case 3, 4 -> written = rig.pass(random.nextInt(1500));
                case 5 ->
                    written = rig.feed(script.get(random.nextInt(script.size())).toString());
                case 6, 7 -> written = rig.feed(damage(script.get(random.nextInt(script.size())), random));
                default -> written = rig.feed(script.get(next++ % script.size()).toString());
            }
            assertThat(written.size()).isLessThan(LONGEST_BURST);
            rig.pass(0);
            assertThat(rig.link.steps().stream().allMatch(Step::ok))
                    .as(() -> pairing + ": " + rig.link.status())
                    .isEqualTo(rig.end.isUp());
        }
    }

    private static String damage(Octets frame, Random random) {
        byte[] bytes = frame.toByteArray();
        if (random.nextInt(4) == 0) {
            bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length + 4));
        } else {
            bytes[random.nextInt(bytes.length)] ^=
                    (byte) (random.nextBoolean() ? 1 << random.nextInt(8) : random.nextInt());
        }
        return Octets.copyOf(bytes).toString();
    }
}
