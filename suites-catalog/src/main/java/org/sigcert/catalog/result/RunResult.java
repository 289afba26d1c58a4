package org.sigcert.catalog.result;

/**
 * One attempt at one variant of a case.
 *
 * @param lane from 1, or 0 if the run had the interface to itself
 * @param setAside whether it ran in a lane without a sure pass, so that the variant was run again
 * @param failedIn for a FAIL, the phase as {@code frames} names it; otherwise empty
 */
public record RunResult(
        String variant, Verdict verdict, String reason, Frames frames, int lane, boolean setAside, String failedIn) {
    public RunResult(String variant, Verdict verdict, String reason, Frames frames) {
        this(variant, verdict, reason, frames, 0, false, "");
    }
}
