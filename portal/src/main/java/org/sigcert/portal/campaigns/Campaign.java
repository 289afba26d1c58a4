package org.sigcert.portal.campaigns;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.panache.common.Sort;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.ManyToOne;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;
import org.sigcert.portal.benches.LabBench;
import org.sigcert.portal.benches.Probe;
import org.sigcert.portal.calendar.Span;
import org.sigcert.portal.submissions.Submission;

/** One attempt at a submission: a slot on a bench, the probe's job in it, and the result. */
@Entity
public class Campaign extends PanacheEntityBase {
    @Id
    public UUID id;

    @ManyToOne(fetch = FetchType.LAZY)
    public Submission submission;

    public int attempt;

    @ManyToOne(fetch = FetchType.LAZY)
    public LabBench bench;

    public Instant slotStart;
    public Instant slotEnd;

    @Enumerated(EnumType.STRING)
    public CampaignState state;

    public @Nullable String note;
    public int selected;
    public boolean cancelRequested;

    /** A practice run does not move its submission, and is neither reviewed nor reported. */
    public boolean practice;

    /** The cases that a practice run is limited to. Empty for all that are selected. */
    public List<String> onlyCases;

    /** The submission's answers as they were at the booking. */
    public String answersJson;

    /** The mail address and the time zone of whoever booked. */
    public @Nullable String contact;

    public String contactZone;

    /** How often the slot has been moved. */
    public int revision;

    /** The probe, its data directory and the bench's settings, as they were when the job was handed out. */
    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable Probe probe;

    public @Nullable UUID probeInstance;
    public @Nullable String benchJson;

    /** The probe has the job on its disk. */
    public boolean accepted;

    /** Nothing more is taken from the probe. */
    public boolean settled;

    public @Nullable String currentCase;
    public @Nullable Instant startedAt;
    public @Nullable Instant endedAt;

    /** Only ever what the portal recomputed. */
    @Basic(fetch = FetchType.LAZY)
    public @Nullable String resultJson;

    /** The result's {@link Summary}. */
    public @Nullable String summaryJson;

    /** Locks the campaign's submission, and only then reads the campaign, so that what it reads is current. */
    public static Optional<Campaign> lock(UUID id) {
        return getEntityManager()
                .createQuery("select submission.id from Campaign where id = ?1", UUID.class)
                .setParameter(1, id)
                .getResultList()
                .stream()
                .findFirst()
                .map(submission -> {
                    Submission.findById(submission, LockModeType.PESSIMISTIC_WRITE);
                    return Campaign.findById(id);
                });
    }

    /** Those that hold the bench for some of a span. */
    public static List<Campaign> holding(LabBench bench, Span span) {
        return list(
                "bench = ?1 and state in (BOOKED, RUNNING) and slotEnd > ?2 and slotStart < ?3",
                Sort.by("slotStart"),
                bench,
                span.start(),
                span.end());
    }

    public String title() {
        return submission.version.product.name + " " + submission.version.name + (practice ? " (practice)" : "");
    }

    public Answers answers() {
        return AnswersJson.read(
                answersJson.getBytes(StandardCharsets.UTF_8),
                submission.testSuite().proforma());
    }

    public boolean includes(String caseId) {
        return onlyCases.isEmpty() || onlyCases.contains(caseId);
    }

    public Bench wiring() {
        return benchJson == null ? bench.wiring() : BenchJson.read(benchJson.getBytes(StandardCharsets.UTF_8));
    }

    public Probe runner() {
        return probe == null ? bench.probe : probe;
    }

    public void keep(CampaignResult result) {
        resultJson = ResultJson.write(result);
        summaryJson = Summary.of(this, result).toJson();
    }

    public Optional<CampaignResult> result() {
        // Touching the result costs a query, and a campaign that is under way has none.
        return Optional.ofNullable(settled ? resultJson : null)
                .map(it -> ResultJson.read(it.getBytes(StandardCharsets.UTF_8)));
    }

    /** Each case's re-judged verdict, or else what the probe has reported of it. */
    public Map<String, CaseResult> verdicts() {
        Stream<CaseResult> known = result().map(it -> it.cases().stream()).orElseGet(() -> ReportedVerdict.of(id));
        return known.collect(Collectors.toMap(CaseResult::id, it -> it, (first, second) -> first, LinkedHashMap::new));
    }
}
