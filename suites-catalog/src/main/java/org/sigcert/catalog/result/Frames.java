package org.sigcert.catalog.result;

import java.util.List;

/** The numbers, in the trace, of the messages in each phase of a run. */
public record Frames(List<Integer> preamble, List<Integer> body, List<Integer> check, List<Integer> postamble) {
    public static final Frames NONE = new Frames(List.of(), List.of(), List.of(), List.of());

    public Frames {
        preamble = List.copyOf(preamble);
        body = List.copyOf(body);
        check = List.copyOf(check);
        postamble = List.copyOf(postamble);
    }
}
