package org.sigcert.portal.api;

import jakarta.ws.rs.core.Response;
import java.util.List;

/** An error, in the form of RFC 9457. */
public record Problem(String title, int status, String detail, List<FieldError> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** What is wrong with one field of a request, or one item of a proforma. */
    public record FieldError(String field, String message) {}

    public static Problem of(int status, String detail, List<FieldError> errors) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new Problem(known == null ? "Error" : known.getReasonPhrase(), status, detail, errors);
    }

    static Response response(int status, String detail, List<FieldError> errors) {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .entity(of(status, detail, errors))
                .build();
    }
}
