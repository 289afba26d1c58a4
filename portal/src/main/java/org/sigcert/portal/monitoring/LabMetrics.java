package org.sigcert.portal.monitoring;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.sigcert.portal.benches.Probe;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.campaigns.CampaignState;
import org.sigcert.portal.submissions.Submission;
import org.sigcert.portal.submissions.SubmissionState;

/** The state of the lab, for Prometheus. It is read from the database at each scrape, so every replica says the same. */
@Singleton
class LabMetrics implements MeterBinder {
    @Override
    public void bindTo(MeterRegistry registry) {
        for (CampaignState state : CampaignState.values()) {
            gauge("sigcert.campaigns", () -> Campaign.count("state", state))
                    .tag("state", state.name())
                    .register(registry);
        }
        for (SubmissionState state : SubmissionState.values()) {
            gauge("sigcert.submissions", () -> Submission.count("state", state))
                    .tag("state", state.name())
                    .register(registry);
        }
        gauge("sigcert.probes", () -> probes(true)).tag("state", "online").register(registry);
        gauge("sigcert.probes", () -> probes(false)).tag("state", "offline").register(registry);
        gauge(
                        "sigcert.interrupted.campaigns",
                        () -> Campaign.count("state = RUNNING and note is not null and not cancelRequested"))
                .register(registry);
        gauge(
                        "sigcert.waiting.letters",
                        () -> Panache.getSession()
                                .createNativeQuery("select count(*) from outbox", Long.class)
                                .getSingleResult())
                .register(registry);
    }

    private static long probes(boolean online) {
        return Probe.<Probe>list("not revoked and enrolledAt is not null").stream()
                .filter(it -> it.online() == online)
                .count();
    }

    private static Gauge.Builder<Supplier<Number>> gauge(String name, LongSupplier count) {
        return Gauge.builder(name, () -> QuarkusTransaction.requiringNew().call(count::getAsLong));
    }
}
