package org.sigcert.portal.api;

import jakarta.ws.rs.core.Response;
import java.util.List;

/** A request that is turned down, with a sentence for whoever made it. It rolls the transaction back. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String detail;
    private final transient List<Problem.FieldError> errors;

    private Refusal(int status, String detail, List<Problem.FieldError> errors) {
        super(detail, null, false, false);
        this.status = status;
        this.detail = detail;
        this.errors = errors;
    }

    public static Refusal badInput(String detail) {
        return new Refusal(400, detail, List.of());
    }

    public static Refusal badField(String field, String message) {
        return new Refusal(400, message, List.of(new Problem.FieldError(field, message)));
    }

    public static Refusal signedOut(String detail) {
        return new Refusal(401, detail, List.of());
    }

    public static Refusal forbidden(String detail) {
        return new Refusal(403, detail, List.of());
    }

    /** Says the same of what does not exist and of what belongs to another organisation. */
    public static Refusal notFound(String what) {
        return new Refusal(404, "There is no such " + what + ".", List.of());
    }

    public static Refusal conflict(String detail) {
        return conflict(detail, List.of());
    }

    public static Refusal conflict(String detail, List<Problem.FieldError> errors) {
        return new Refusal(409, detail, errors);
    }

    public static Refusal unavailable(String detail) {
        return new Refusal(503, detail, List.of());
    }

    public Response response() {
        return Problem.response(status, detail, errors);
    }
}
