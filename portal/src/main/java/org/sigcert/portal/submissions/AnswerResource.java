package org.sigcert.portal.submissions;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;
import org.sigcert.forms.BadInput;
import org.sigcert.forms.Item;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.file.AnswersFile;
import org.sigcert.forms.file.AnswersFormat;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Downloads;
import org.sigcert.portal.api.Problem;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.benches.LabBench;
import org.sigcert.portal.catalog.AnswerValue;
import org.sigcert.portal.catalog.AnswerValues;
import org.sigcert.portal.history.History;

/** A submission's answers. Each is saved by itself, so two people can fill in one proforma. */
@Path("/submissions")
@Transactional
public class AnswerResource {
    private final Submissions submissions;
    private final History history;

    AnswerResource(Submissions submissions, History history) {
        this.submissions = submissions;
        this.history = history;
    }

    /**
     * @param value null takes the answer back
     * @param seen the answer that the caller means to replace; if someone has changed it since, nothing is saved
     */
    public record AnswerInput(
            @Nullable AnswerValue value, @Nullable SeenInput seen) {}

    /** @param value null for no answer */
    public record SeenInput(@Nullable AnswerValue value) {}

    /** @param cases absent for all that are selected */
    public record EstimateInput(
            @NotNull UUID benchId,
            @Size(max = 5000) @Nullable List<@NotNull String> cases) {}

    public record RunEstimate(long seconds) {}

    @GET
    @Path("/{id}/answers")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public AnswerSheet getAnswers(UUID id) {
        return AnswerSheet.of(submissions.seen(id));
    }

    /** How long a run of these answers takes on one bench. It changes nothing: the list is too long for an address. */
    @POST
    @Path("/{id}/estimate")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public RunEstimate estimateRun(UUID id, @NotNull @Valid EstimateInput input) {
        Submission submission = submissions.seen(id);
        List<String> cases = input.cases();
        Bench wiring = LabBench.get(input.benchId()).wiring();
        return new RunEstimate(LabBench.estimate(
                        submission.testSuite(), submission.answers(), wiring, it -> cases == null || cases.contains(it))
                .toSeconds());
    }

    @PUT
    @Path("/{id}/answers/{item}")
    @RolesAllowed(Roles.VENDOR)
    public AnswerSheet saveAnswer(UUID id, String item, @NotNull AnswerInput input) {
        Submission submission = lockDraft(id);
        Proforma proforma = submission.testSuite().proforma();
        Item asked = proforma.item(item).orElseThrow(() -> Refusal.notFound("item in the proforma"));
        AnswerValue value = input.value();
        Answers changed = withAnswer(submission, asked, value);
        Optional<Answer> current = submission.answers().get(asked.id());
        SeenInput seen = input.seen();
        if (seen != null
                && !current.equals(changed.get(asked.id()))
                && !current.equals(withAnswer(submission, asked, seen.value()).get(asked.id()))) {
            String message = "A colleague has meanwhile "
                    + current.map(it -> "answered \"" + it.text() + "\".").orElse("cleared it.");
            throw Refusal.conflict(message, List.of(new Problem.FieldError("seen", message)));
        }
        store(submission, changed);
        history.byCaller(id, "answered", asked.id() + " = " + (value == null ? "nothing" : value.json()));
        return AnswerSheet.of(submission);
    }

    /** The format is json, csv, xlsx or cfg. */
    @GET
    @Path("/{id}/answers.{format}")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response exportAnswers(UUID id, String format) {
        Submission submission = submissions.seen(id);
        AnswersFormat wanted = formatOf(format);
        return Downloads.attachment(
                "answers." + wanted.extension(),
                wanted.mediaType(),
                wanted.write(submission.answers(), submission.testSuite().proforma()));
    }

    /** Replaces every answer. The file's contents tell its format, whichever of the four the address names. */
    @PUT
    @Path("/{id}/answers.{format}")
    @Consumes(MediaType.WILDCARD)
    @RolesAllowed(Roles.VENDOR)
    public AnswerSheet importAnswers(UUID id, String format, InputStream file) throws IOException {
        byte[] contents = file.readNBytes(AnswersFile.LARGEST + 1);
        Submission submission = lockDraft(id);
        var unused = formatOf(format);
        Proforma proforma = submission.testSuite().proforma();
        try {
            store(submission, proforma.withDefaults(AnswersFile.read(contents).answers(proforma)));
        } catch (BadInput e) {
            throw Refusal.badInput(String.valueOf(e.getMessage()));
        }
        submission.startedFrom = null;
        history.byCaller(id, "imported answers", "");
        return AnswerSheet.of(submission);
    }

    private static AnswersFormat formatOf(String extension) {
        try {
            return AnswersFormat.ofFileName(extension);
        } catch (BadInput e) {
            throw Refusal.badField("format", String.valueOf(e.getMessage()));
        }
    }

    private static Answers withAnswer(Submission submission, Item item, @Nullable AnswerValue value) {
        Proforma proforma = submission.testSuite().proforma();
        Answers others = submission.answers().without(item.id());
        try {
            Optional<Answer> answer = value == null ? Optional.empty() : AnswerValues.read(proforma, item, value);
            return proforma.withDefaults(
                    answer.map(it -> others.with(item.id(), it)).orElse(others));
        } catch (BadInput e) {
            throw Refusal.badField(item.id(), String.valueOf(e.getMessage()).replace(item.id() + ": ", ""));
        }
    }

    private Submission lockDraft(UUID id) {
        Submission submission = submissions.lockOwn(id);
        if (submission.state != SubmissionState.DRAFT) {
            throw Refusal.conflict(
                    "The answers were frozen when they were submitted. Start a new submission to change them.");
        }
        return submission;
    }

    private void store(Submission submission, Answers answers) {
        submission.answersJson =
                AnswersJson.write(answers, submission.testSuite().proforma());
        submissions.move(submission, SubmissionState.DRAFT);
    }
}
