package org.sigcert.certificates.claims;

import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.result.Outcome;

/**
 * The contents of {@code attestation.json}: a document that rests on the signed reports that are attached to it.
 *
 * @param reports their numbers
 * @param unreportedSuites the standards that the version was also tested against, with no valid report to show for it
 */
public record Attestation(int format, Kind kind, Imprint imprint, List<String> reports, List<String> unreportedSuites) {
    public static final int FORMAT = 1;
    public static final String FILE = "attestation.json";

    public enum Kind {
        CERTIFICATE,
        SYSTEM_REPORT
    }

    public Attestation {
        reports = List.copyOf(reports);
        unreportedSuites = List.copyOf(unreportedSuites);
    }

    public static String fileOf(String reportNumber) {
        return reportNumber + ".pdf";
    }

    /** Why the document cannot rest on these reports. */
    public Optional<String> objection(List<Statement> statements) {
        if (statements.isEmpty()
                || !statements.stream()
                        .map(it -> it.imprint().number())
                        .toList()
                        .equals(reports)) {
            return Optional.of("The reports are not those that it names.");
        }
        if (statements.stream()
                        .map(it -> it.particulars().product())
                        .map(it -> List.of(it.name(), it.version()))
                        .distinct()
                        .count()
                > 1) {
            return Optional.of("The reports are of different products or versions.");
        }
        if (kind == Kind.CERTIFICATE
                && (statements.size() > 1 || statements.get(0).outcome() != Outcome.CONFORMS)) {
            return Optional.of("A certificate needs one report, and one whose outcome is CONFORMS.");
        }
        return Optional.empty();
    }
}
