package org.sigcert.certificates.verify;

import java.util.List;

/** What was and was not checked of a report, and what came of it. */
public record Verification(List<Check> checks) {
    public Verification {
        checks = List.copyOf(checks);
    }

    /** Whether the signature and the evidence both hold. */
    public boolean holds() {
        return checks.stream().noneMatch(it -> it.status() == Status.FAILED);
    }

    public enum Status {
        PASSED,
        FAILED,
        NOT_CHECKED,
        /** Something that a reader should know, which is no fault of the file. */
        NOTE
    }

    /** The detail is one line, although parts of it come from the file. */
    public record Check(String subject, Status status, String detail) {
        public Check {
            detail = detail.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ");
        }

        static Check passed(String subject, String detail) {
            return new Check(subject, Status.PASSED, detail);
        }

        static Check failed(String subject, String detail) {
            return new Check(subject, Status.FAILED, detail);
        }

        static Check notChecked(String subject, String detail) {
            return new Check(subject, Status.NOT_CHECKED, detail);
        }

        static Check note(String subject, String detail) {
            return new Check(subject, Status.NOTE, detail);
        }
    }
}
