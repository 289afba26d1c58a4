package org.sigcert.codecs.capture;

/** A place in a capture where a message may be missing. */
public record CaptureWarning(long frame, String cause) {
    @Override
    public String toString() {
        return "frame " + frame + ": " + cause;
    }
}
