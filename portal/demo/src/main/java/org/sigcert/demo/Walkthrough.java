package org.sigcert.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Takes one simulator through the public REST API, as a vendor, two members of staff and an auditor would. */
final class Walkthrough {
    private static final String PRODUCT = "Reference simulator";
    private static final Duration SLOT = Duration.ofMinutes(30);
    private static final Set<String> UNDER_WAY = Set.of("BOOKED", "RUNNING");

    private final Rest vendor;
    private final Rest staff;
    private final Rest signer;
    private final Rest auditor;
    private final Consumer<String> progress;

    Walkthrough(Rest vendor, Rest staff, Rest signer, Rest auditor, Consumer<String> progress) {
        this.vendor = vendor;
        this.staff = staff;
        this.signer = signer;
        this.auditor = auditor;
        this.progress = progress;
    }

    /** Writes report.pdf and certificate.pdf, and returns the portal's record of the report. A clean report from an earlier start will do. */
    JsonNode certify(SimulatedBenches.Bench bench, DataFolder data) throws IOException, InterruptedException {
        // The version is named for the suite's digest, so a changed suite is run again.
        String digest =
                vendor.get("/suites/" + bench.suite()).required("digest").asText();
        String version = bench.suite() + " " + digest.substring(digest.length() - 8);
        JsonNode product = product(version);
        cancelLeftovers(product);
        Optional<JsonNode> earlier = vendor.all("/reports").stream()
                .filter(it -> Json.has(it, "productName", PRODUCT) && Json.has(it, "versionName", version))
                .filter(it -> Json.has(it, "suite", bench.suite()) && Json.has(it, "outcome", "CONFORMS"))
                .filter(it -> Json.has(it, "status", "VALID"))
                .findFirst();
        JsonNode report;
        if (earlier.isPresent()) {
            progress.accept("The report from an earlier start is still in the portal");
            report = earlier.get();
        } else {
            String submission =
                    submit(Json.find(product.path("versions"), "name", version).orElseThrow(), bench);
            report = approve(submission, run(submission, bench));
        }
        data.write("report.pdf", auditor.download("/reports/" + Json.id(report) + "/report.pdf"));
        for (JsonNode attestation : auditor.get("/reports/" + Json.id(report)).path("attestations")) {
            if (Json.has(attestation, "kind", "CERTIFICATE")) {
                data.write(
                        "certificate.pdf",
                        auditor.download("/reports/" + Json.id(report) + "/attestations/" + Json.id(attestation)));
            }
        }
        return report;
    }

    private JsonNode product(String version) throws IOException, InterruptedException {
        Optional<JsonNode> known = Json.find(vendor.all("/products"), "name", PRODUCT);
        if (known.isEmpty()) {
            return vendor.post(
                    "/products",
                    Json.object()
                            .put("name", PRODUCT)
                            .put("description", "The simulated equipment that comes with Sigcert.")
                            .put("version", version));
        }
        JsonNode product = known.get();
        return Json.find(product.path("versions"), "name", version).isPresent()
                ? product
                : vendor.post(
                        "/products/" + Json.id(product) + "/versions",
                        Json.object().put("name", version));
    }

    /** A start that was stopped in mid-campaign still holds the bench. */
    private void cancelLeftovers(JsonNode product) throws IOException, InterruptedException {
        for (JsonNode submission : vendor.all("/submissions?productId=" + Json.id(product))) {
            if (underWay(submission)) {
                progress.accept("Cancelling a campaign that an earlier start left unfinished");
                String campaign =
                        "/campaigns/" + submission.path("latestCampaignId").asText();
                try {
                    vendor.post(campaign + "/cancel", Json.object());
                } catch (DemoFailure refusal) {
                    // The probe has just connected, and may have closed the campaign first.
                    if (underWay(vendor.get(campaign))) {
                        throw refusal;
                    }
                }
                Patience.until("that campaign to end", Patience.START, () -> !underWay(vendor.get(campaign)));
            }
        }
    }

    private String submit(JsonNode version, SimulatedBenches.Bench bench) throws IOException, InterruptedException {
        progress.accept("The vendor submits its answers for " + bench.suite());
        ObjectNode draft = Json.object().put("versionId", Json.id(version)).put("suite", bench.suite());
        String submission = "/submissions/" + Json.id(vendor.post("/submissions", draft));
        vendor.put(submission + "/answers.json", Files.readString(bench.answers()));
        vendor.post(submission + "/submit", Json.object());
        return submission;
    }

    private String run(String submission, SimulatedBenches.Bench bench) throws IOException, InterruptedException {
        ObjectNode booking = Json.object().put("benchId", bench.id()).put("minutes", SLOT.toMinutes());
        String id = Json.id(vendor.post(submission + "/campaigns", booking));
        String path = "/campaigns/" + id;
        progress.accept("The probe runs the campaign on the bench \"" + bench.name() + "\"");
        Patience.until("the campaign to end", SLOT.plusMinutes(5), () -> !underWay(vendor.get(path)));
        JsonNode campaign = vendor.get(path);
        if (!Json.has(campaign, "state", "FINISHED")) {
            throw DemoFailure.broken(
                    "The campaign ended as " + campaign.path("state").asText() + ": "
                            + campaign.path("note").asText());
        }
        progress.accept(campaign.at("/counts/pass") + " of " + campaign.path("selected") + " selected cases passed");
        for (JsonNode testCase : vendor.get(path + "/cases")) {
            String verdict = testCase.path("verdict").asText();
            if (!Set.of("PASS", "NOT_SELECTED").contains(verdict)) {
                progress.accept("  " + Json.id(testCase) + " " + verdict + ": "
                        + testCase.path("reason").asText());
            }
        }
        return id;
    }

    private JsonNode approve(String submission, String campaign) throws IOException, InterruptedException {
        progress.accept("One member of staff approves, and a second signs the report");
        JsonNode review = staff.post(
                submission + "/approve",
                Json.object().put("campaignId", campaign).put("comment", "Approved by the demo, without a review."));
        return signer.post(submission + "/sign", Json.object().put("approvalId", Json.id(review.path("approval"))));
    }

    private static boolean underWay(JsonNode resource) {
        return UNDER_WAY.contains(resource.path("state").asText());
    }
}
