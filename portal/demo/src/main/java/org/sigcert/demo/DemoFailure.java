package org.sigcert.demo;

/** Why the demo cannot go on, in a sentence for the person who started it. */
final class DemoFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitCode;

    private DemoFailure(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    /** The command line or the machine does not allow a start. */
    static DemoFailure refused(String message) {
        return new DemoFailure(2, message);
    }

    /** A part of the running demo let us down. */
    static DemoFailure broken(String message) {
        return new DemoFailure(1, message);
    }

    int exitCode() {
        return exitCode;
    }
}
