package org.sigcert.portal.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.quarkus.oidc.OIDCException;
import io.quarkus.oidc.common.runtime.OidcEndpointAccessException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.postgresql.util.PSQLException;

/** Turns whatever a resource throws into a {@link Problem}. */
class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    /** The SQL states of a lost connection, and of a server that is stopping or starting. */
    private static final String NO_DATABASE = "08...|57P0[123]";

    /** The database settles races, so its constraints are answers too. */
    private static final Map<String, String> CONSTRAINTS = Map.of(
            "product_name_taken", "Your organisation already has a product of that name.",
            "version_name_taken", "The product already has a version of that name.",
            "probe_name_taken", "There is already a probe of that name.",
            "bench_name_taken", "There is already a bench of that name.");

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        return refusal.response();
    }

    @ServerExceptionMapper
    Response invalid(ConstraintViolationException invalid) {
        List<Problem.FieldError> errors = invalid.getConstraintViolations().stream()
                .map(ProblemMappers::fieldError)
                .sorted(Comparator.comparing(Problem.FieldError::field))
                .toList();
        return Problem.response(
                400, errors.stream().map(Problem.FieldError::message).collect(Collectors.joining(" ")), errors);
    }

    private static Problem.FieldError fieldError(ConstraintViolation<?> violation) {
        // The path starts with the method and its parameter.
        String[] path = violation.getPropertyPath().toString().split("\\.", -1);
        String field = path.length > 2 ? path[2].replaceAll("[\\[<].*", "") : "body";
        return new Problem.FieldError(field, "\"" + field + "\" " + violation.getMessage() + ".");
    }

    @ServerExceptionMapper
    Response other(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof JsonProcessingException json && !(failure instanceof UncheckedIOException)) {
                return unreadable(json).response();
            }
            if (cause instanceof SQLException sql
                    && String.valueOf(sql.getSQLState()).matches(NO_DATABASE)) {
                LOG.warnf("The database cannot be reached: %s", sql.getMessage());
                return Refusal.unavailable("The portal cannot reach its database. Look again shortly.")
                        .response();
            }
            if (cause instanceof OIDCException || cause instanceof OidcEndpointAccessException) {
                LOG.warnf("Keycloak cannot be reached: %s", cause.getMessage());
                return Refusal.unavailable("The portal cannot reach its sign-in service. Try again shortly.")
                        .response();
            }
            if (cause instanceof PSQLException sql && sql.getServerErrorMessage() != null) {
                String taken = CONSTRAINTS.get(
                        String.valueOf(sql.getServerErrorMessage().getConstraint()));
                if (taken != null) {
                    return Refusal.conflict(taken).response();
                }
            }
        }
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            int status = web.getResponse().getStatus();
            return Problem.response(status, detail(status), List.of());
        }
        LOG.error("A request failed", failure);
        return Problem.response(500, "The portal failed, and changed nothing. Its log has the cause.", List.of());
    }

    private static String detail(int status) {
        return switch (status) {
            case 404 -> "There is nothing at this address, or a value in the address cannot be read.";
            case 405 -> "This address does not take that method.";
            case 406 -> "This address has nothing of a type that the request accepts.";
            case 415 -> "Send the body as application/json.";
            default -> "The request cannot be read.";
        };
    }

    private static Refusal unreadable(JsonProcessingException json) {
        if (json instanceof StreamConstraintsException || json.getCause() instanceof StreamConstraintsException) {
            return Refusal.badInput("The body is nested more than " + StrictJson.DEEPEST
                    + " deep, or has a name or a number of absurd length.");
        }
        if (json instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
            String field = String.valueOf(mapping.getPath().get(0).getFieldName());
            boolean unknown = json instanceof UnrecognizedPropertyException;
            return Refusal.badField(
                    field,
                    "\"" + field + (unknown ? "\" is not a field of this request." : "\" cannot hold that value."));
        }
        return Refusal.badInput("The body is not a well-formed JSON object.");
    }
}
