package org.sigcert.certificates.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.sigcert.certificates.verify.Verification.Status;

/** What a verification says. */
final class Said {
    private Said() {}

    static void assertRefused(Verification verification, String cause) {
        assertThat(said(verification, Status.FAILED)).contains(cause);
        assertThat(verification.holds()).isFalse();
    }

    static String said(Verification verification, Status status) {
        return verification.checks().stream()
                .filter(it -> it.status() == status)
                .map(it -> it.subject() + ": " + it.detail())
                .collect(Collectors.joining("\n"));
    }
}
