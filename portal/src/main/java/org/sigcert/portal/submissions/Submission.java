package org.sigcert.portal.submissions;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.describe.Selection;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;
import org.sigcert.forms.StaticReview;
import org.sigcert.portal.access.Organisation;
import org.sigcert.portal.api.Problem;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.catalog.Suites;
import org.sigcert.portal.products.ProductVersion;

/** One version of a product, put up against one suite. Whoever changes it or its campaigns locks its row first. */
@Entity
public class Submission extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    @ManyToOne(fetch = FetchType.LAZY)
    public ProductVersion version;

    public String suite;

    @Enumerated(EnumType.STRING)
    public SubmissionState state = SubmissionState.DRAFT;

    public String answersJson;

    /** The name of the version whose answers it began with. */
    public @Nullable String startedFrom;

    public @Nullable UUID latestCampaignId;

    @Enumerated(EnumType.STRING)
    public @Nullable Outcome outcome;

    public @Nullable String reviewComment;
    public @Nullable UUID reportId;
    public Instant createdAt = Instant.now();
    public Instant updatedAt = Instant.now();

    public Organisation owner() {
        return version.product.owner();
    }

    public Suite testSuite() {
        return Suites.get(suite);
    }

    public Answers answers() {
        return AnswersJson.read(
                answersJson.getBytes(StandardCharsets.UTF_8), testSuite().proforma());
    }

    public List<String> selectedCases() {
        return Selection.of(testSuite(), answers()).stream()
                .filter(Selection.Choice::selected)
                .map(Selection.Choice::caseId)
                .toList();
    }

    /** @param advice what to do about findings */
    public void requireRunnable(String advice) {
        List<Problem.FieldError> findings = StaticReview.of(testSuite().proforma(), answers()).stream()
                .map(it -> new Problem.FieldError(it.item(), it.message()))
                .toList();
        if (!findings.isEmpty()) {
            throw Refusal.conflict("The static review has findings. " + advice, findings);
        }
        if (selectedCases().isEmpty()) {
            throw Refusal.conflict("These answers select no test case.");
        }
    }

    /** @param deed completes "It cannot be …" */
    public void require(String deed, SubmissionState... allowed) {
        if (!List.of(allowed).contains(state)) {
            throw Refusal.conflict("The submission is " + state.words + ", so it cannot be " + deed + ".");
        }
    }
}
