package org.sigcert.certificates.claims;

/**
 * The contents of {@code report.json}: with the result, all that is needed to proofread the pages without the suite.
 *
 * @param disclaimer empty unless the suite's cases are the lab's own
 */
public record ReportFacts(
        int format,
        Particulars particulars,
        String standard,
        String suiteTitle,
        String disclaimer,
        boolean simulated,
        int otherCampaigns) {
    /** Raise this when a part that is proofread is worded differently, and keep the old wording for old reports. */
    public static final int FORMAT = 1;
}
