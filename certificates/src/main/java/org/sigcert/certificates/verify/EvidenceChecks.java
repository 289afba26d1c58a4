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
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.claims.Statement;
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

    /** @param plan what the campaign ran with, if the evidence was judged by the report's own version of the suite */
    record Judged(List<Check> checks, Optional<Plan> plan) {}

    static Judged of(Statement statement, EvidenceFiles files, Function<String, Optional<Suite>> suites) {
        CampaignResult stated = statement.result();
        String digest = suites.apply(stated.suite()).map(SuiteDigest::of).orElse("");
        if (digest.equals(stated.suiteDigest())) {
            Judged judged = rejudge(statement, files, suites);
            List<Check> checks = new ArrayList<>();
            checks.add(Check.passed(SUITE, stated.suite() + " is this release's: " + digest + "."));
            checks.addAll(judged.checks());
            return new Judged(checks, judged.plan());
        }
        String made = "The report was made with " + stated.suite() + " of digest " + stated.suiteDigest() + ", but ";
        return new Judged(
                digest.isEmpty()
                        ? unconfirmed(made + "this release has no such suite.", stated)
                        : underAnotherDigest(
                                made + "this release's digest is " + digest + ".",
                                stated,
                                rejudge(statement, files, suites).checks()),
                Optional.empty());
    }

    /** Most changes to a suite leave old verdicts as they were, and then this release can still vouch for them. */
    private static List<Check> underAnotherDigest(String mismatch, CampaignResult stated, List<Check> rejudged) {
        if (!new Verification(rejudged).holds()) {
            return unconfirmed(
                    mismatch + " Under this release's version: "
                            + rejudged.get(0).detail(),
                    stated);
        }
        List<Check> checks = new ArrayList<>();
        checks.add(Check.notChecked(
                SUITE, mismatch + " The evidence is judged by this release's version, not by the report's."));
        checks.addAll(rejudged);
        return checks;
    }

    private static List<Check> unconfirmed(String cause, CampaignResult stated) {
        return List.of(
                Check.failed(SUITE, cause),
                Check.notChecked(
                        VERDICTS,
                        "The attached result says " + stated.outcome() + ". This release shows it neither"
                                + " right nor wrong: use one that has the report's suite digest."));
    }

    /** The first check is that of the verdicts. */
    private static Judged rejudge(Statement statement, EvidenceFiles files, Function<String, Optional<Suite>> suites) {
        try {
            Rejudged campaign = Rejudge.of(files.journal(), files.trace(), suites);
            return new Judged(compare(statement, files, campaign), Optional.of(campaign.plan()));
        } catch (BadEvidence | BadInput e) {
            return new Judged(
                    List.of(Check.failed(VERDICTS, "The evidence cannot be judged. " + e.getMessage())),
                    Optional.empty());
        }
    }

    static String listed(List<String> differences) {
        int more = differences.size() - MOST_DIFFERENCES;
        return differences.stream().limit(MOST_DIFFERENCES).collect(Collectors.joining("; "))
                + (more > 0 ? "; and " + more + " more." : ".");
    }

    private static List<Check> compare(Statement statement, EvidenceFiles files, Rejudged campaign) {
        CampaignResult stated = statement.result();
        CampaignResult judged = campaign.result();
        List<String> differences = differences(stated, judged);
        differ(
                differences,
                "that it ran against a simulator",
                statement.facts().simulated(),
                campaign.plan().simulated());
        Suite suite = campaign.plan().suite();
        if (stated.suiteDigest().equals(judged.suiteDigest())) {
            differ(differences, "the standard", statement.facts().standard(), suite.standard());
            differ(differences, "the suite's title", statement.facts().suiteTitle(), suite.title());
            differ(
                    differences,
                    "the suite's disclaimer",
                    statement.facts().disclaimer(),
                    suite.disclaimer().orElse(""));
        }
        Proforma proforma = suite.proforma();
        if (!AnswersJson.read(files.answers().toByteArray(), proforma)
                .equals(proforma.withDefaults(campaign.plan().answers()))) {
            differences.add("the attached answers are not those that the campaign ran with");
        }
        if (!differences.isEmpty()) {
            return List.of(
                    Check.failed(VERDICTS, "The result does not follow from the evidence: " + listed(differences)));
        }
        List<Check> checks = new ArrayList<>();
        checks.add(Check.passed(
                VERDICTS, "All follow from the evidence: " + judged.outcome() + " (" + counts(judged) + ")."));
        if (!stated.cases().equals(judged.cases()) || !stated.findings().equals(judged.findings())) {
            checks.add(Check.note(
                    "Wording", "This release words some reasons or findings differently from the attached result."));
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

    private static List<List<Object>> unworded(CaseResult result) {
        return result.runs().stream()
                .map(it -> List.<Object>of(it.variant(), it.verdict(), it.frames(), it.lane(), it.setAside()))
                .toList();
    }

    private static String counts(CampaignResult result) {
        return Stream.of(Verdict.values())
                .filter(it -> result.count(it) > 0)
                .map(it -> result.count(it) + " " + it)
                .collect(Collectors.joining(", "));
    }
}
