package org.sigcert.links.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;
import org.sigcert.links.Scheduler;
import org.sigcert.links.Step;
import org.sigcert.links.layer.Alarm;

/** Brings one link up, says how far it came, and closes it again. */
public final class LinkCheck {
    /** A link must stay up this long to pass, since a gateway may accept it first and object a moment later. */
    private static final Duration SETTLING = Duration.ofMillis(500);

    /** @param steps from the transport upwards; if it is not ok, the last one names the likely cause */
    public record Result(boolean ok, List<Step> steps) {
        public Result {
            steps = List.copyOf(steps);
        }
    }

    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private final Alarm settled;
    private final Alarm deadline;
    private @Nullable Link link;
    private @Nullable String lastLoss;
    private boolean up;

    private LinkCheck(Scheduler scheduler) {
        settled = new Alarm(scheduler, () -> finish(true));
        deadline = new Alarm(scheduler, () -> finish(false));
    }

    /** May be called from any thread. A wrong address gives a failed step, not an exception. */
    public static CompletableFuture<Result> run(Network network, String address, LinkProfile profile, Duration limit) {
        LinkCheck check = new LinkCheck(network.scheduler());
        network.execute(() -> check.start(network, address, profile, limit));
        return check.result;
    }

    private void start(Network network, String address, LinkProfile profile, Duration limit) {
        Map<String, String> defaults = new HashMap<>(profile.defaults());
        defaults.put("audit", "true");
        try {
            link = network.open(
                    address,
                    new LinkProfile(profile.payload(), profile.side(), profile.endpoints(), defaults),
                    new Watch());
            deadline.start(limit);
        } catch (IllegalArgumentException e) {
            result.complete(new Result(false, List.of(new Step("address", false, String.valueOf(e.getMessage())))));
        }
    }

    private void finish(boolean steady) {
        settled.stop();
        deadline.stop();
        Link checked = Objects.requireNonNull(link);
        List<Step> steps = new ArrayList<>(checked.steps());
        checked.close();
        if (lastLoss != null && steps.stream().allMatch(Step::ok) && !steady) {
            steps.add(new Step("link", false, "it came up but did not stay up: " + lastLoss));
        }
        result.complete(new Result(up && steps.stream().allMatch(Step::ok), steps));
    }

    private final class Watch implements LinkListener {
        @Override
        public void up() {
            up = true;
            settled.start(SETTLING);
        }

        @Override
        public void down(String cause) {
            up = false;
            lastLoss = cause;
            settled.stop();
        }

        @Override
        public void received(int endpoint, Octets message) {}

        @Override
        public void indicated(int endpoint, Indication indication) {}
    }
}
