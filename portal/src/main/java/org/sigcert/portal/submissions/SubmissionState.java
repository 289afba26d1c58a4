package org.sigcert.portal.submissions;

/** Where a submission stands. */
public enum SubmissionState {
    DRAFT("still a draft"),
    SUBMITTED("waiting to be booked"),
    BOOKED("already booked"),
    RUNNING("being tested"),
    IN_REVIEW("in review"),
    RETURNED("with the vendor again"),
    ISSUED("closed by its report");

    final String words;

    SubmissionState(String words) {
        this.words = words;
    }
}
