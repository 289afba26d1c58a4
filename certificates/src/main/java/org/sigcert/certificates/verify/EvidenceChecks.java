package org.sigcert.certificates.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.catalog.describe.SuiteDigest;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.catalog.evidence.Rejudge;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.report.EvidenceFiles;
import org.sigcert.certificates.verify.Verification.Check;
import org.sigcert.forms.AnswersJson;
import org.sigcert.forms.BadInput;
import org.sigcert.forms.Proforma;

/** Judges a report's evidence anew, and holds the attached result and answers against it. */
final class EvidenceChecks {
    static final String VERDICTS = "Verdicts";
    private static final String SUITE = "Suite";
    private static final int MOST_DIFFERENCES = 5;

    private EvidenceChecks() {}

    static List<Check> of(byte[] pdf, Function<String, Optional<Suite>> suites) {
        try {
            EvidenceFiles files = EvidenceFiles.in(pdf);
            CampaignResult stated = ResultJson.read(files.result().toByteArray());
            Optional<String> digest = suites.apply(stated.suite()).map(SuiteDigest::of);
            if (!digest.equals(Optional.of(stated.suiteDigest()))) {
                return otherSuite(stated, digest);
            }
            return compare(stated, files, Rejudge.of(files.journal(), files.trace(), suites));
        } catch (BadEvidence | BadInput e) {
            return List.of(Check.failed(VERDICTS, "The evidence cannot be judged. " + e.getMessage()));
        }
    }

    private static List<Check> otherSuite(CampaignResult stated, Optional<String> ours) {
        return List.of(
                Check.failed(
                        SUITE,
                        "The report was made with " + stated.suite() + " of digest " + stated.suiteDigest() + ", but "
                                + ours.map(it -> "this release's digest is " + it)
                                        .orElse("this release has no such suite")
                                + ". That does not show the report to be wrong."),
                Check.notChecked(
                        VERDICTS,
                        "The attached result says " + stated.outcome()
                                + ". To recompute it, use a release that has the report's suite digest."));
    }

    private static List<Check> compare(CampaignResult stated, EvidenceFiles files, Rejudged campaign) {
        CampaignResult judged = campaign.result();
        List<Check> checks = new ArrayList<>();
        checks.add(Check.passed(SUITE, stated.suite() + " is this release's: " + stated.suiteDigest() + "."));
        List<String> differences = differences(stated, judged);
        Proforma proforma = campaign.plan().suite().proforma();
        if (!AnswersJson.read(files.answers().toByteArray(), proforma)
                .equals(proforma.withDefaults(campaign.plan().answers()))) {
            differences.add("the attached answers are not those that the campaign ran with");
        }
        if (differences.isEmpty()) {
            checks.add(Check.passed(
                    VERDICTS, "All follow from the evidence: " + judged.outcome() + " (" + counts(judged) + ")."));
            if (!stated.equals(judged)) {
                checks.add(Check.note(
                        "Wording",
                        "This release words some reasons or findings differently from the attached result."));
            }
        } else {
            int more = differences.size() - MOST_DIFFERENCES;
            checks.add(Check.failed(
                    VERDICTS,
                    "The result does not follow from the evidence: "
                            + differences.stream().limit(MOST_DIFFERENCES).collect(Collectors.joining("; "))
                            + (more > 0 ? "; and " + more + " more." : ".")));
        }
        if (campaign.plan().simulated()) {
            checks.add(Check.note("Simulator", "The campaign ran against a simulator, not against real equipment."));
        }
        return checks;
    }

    private static List<String> differences(CampaignResult stated, CampaignResult judged) {
        List<String> found = new ArrayList<>();
        differ(found, "the suite", stated.suite(), judged.suite());
        differ(found, "the outcome", stated.outcome(), judged.outcome());
        differ(
                found,
                "the number of static findings",
                stated.findings().size(),
                judged.findings().size());
        if (!ids(stated).equals(ids(judged))) {
            found.add("it does not list exactly the suite's cases");
            return found;
        }
        for (int i = 0; i < judged.cases().size(); i++) {
            CaseResult said = stated.cases().get(i);
            CaseResult shown = judged.cases().get(i);
            differ(found, shown.id(), said.verdict(), shown.verdict());
            if (said.verdict() == shown.verdict() && !unworded(said).equals(unworded(shown))) {
                found.add("the runs of " + shown.id() + " are not those in the evidence");
            }
        }
        return found;
    }

    private static void differ(List<String> found, String what, Object stated, Object judged) {
        if (!stated.equals(judged)) {
            found.add(what + " is given as " + stated + ", but the evidence gives " + judged);
        }
    }

    private static List<String> ids(CampaignResult result) {
        return result.cases().stream().map(CaseResult::id).toList();
    }

    private static List<RunResult> unworded(CaseResult result) {
        return result.runs().stream()
                .map(it -> new RunResult(it.variant(), it.verdict(), "", it.frames()))
                .toList();
    }

    private static String counts(CampaignResult result) {
        return Stream.of(Verdict.values())
                .filter(it -> result.count(it) > 0)
                .map(it -> result.count(it) + " " + it)
                .collect(Collectors.joining(", "));
    }
}
