package org.feedernet.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.vertx.core.http.HttpClosedException;
import jakarta.ws.rs.WebApplicationException;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.feedernet.files.json.Json;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.TooLargeException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Says which problem document a failure deserves. Only failures we recognise show their message. */
@Deprecated
public final class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);
    private static final int ERRORS_IN_DETAIL = 5;

    private Problems() {}

    public static Problem of(Throwable failure) {
        ProblemException stated = cause(failure, ProblemException.class);
        if (stated != null) {
            return stated.problem();
        }
        InvalidInputException invalid = cause(failure, InvalidInputException.class);
        if (invalid != null) {
            return listing(400, invalid.errors());
        }
        TooLargeException tooLarge = cause(failure, TooLargeException.class);
        if (tooLarge != null) {
            return Problem.of(413, String.valueOf(tooLarge.getMessage()));
        }
        InfeasibleException infeasible = cause(failure, InfeasibleException.class);
        if (infeasible != null) {
            return listing(
                    422,
                    infeasible.causes().stream()
                            .map(cause -> new InputError(null, null, null, cause))
                            .toList());
        }
        JsonProcessingException json = cause(failure, JsonProcessingException.class);
        if (json != null
                && !(json instanceof InvalidDefinitionException)
                && (failure == json || failure instanceof WebApplicationException)) {
            return ofJson(json);
        }
        if (failure instanceof WebApplicationException web) {
            return web.getCause() != null && web.getResponse().getStatus() < 500
                    ? Problem.of(
                            400, "A parameter or the body has a value of the wrong kind; see /api/v1/openapi.json.")
                    : ofStatus(web.getResponse().getStatus());
        }
        if (cause(failure, HttpClosedException.class) != null) {
            return Problem.of(400, "The connection closed before the whole body had arrived.");
        }
        SQLException sql = cause(failure, SQLException.class);
        Problem database = sql == null ? null : ofDatabase(sql);
        if (database != null) {
            return database;
        }
        String reference = UUID.randomUUID().toString();
        LOG.errorf(failure, "Request failed, reference %s", reference);
        return Problem.of(
                500, "The request failed on our side. The service's log has the cause under " + reference + ".");
    }

    /** For a refusal that came with nothing but its status. */
    public static Problem ofStatus(int status) {
        return Problem.of(
                status,
                switch (status) {
                    case 404 -> "There is no such route; see /api/v1/openapi.json.";
                    case 405 -> "This route does not take this method; see /api/v1/openapi.json.";
                    case 406 -> "This route cannot answer in the media type of the Accept header.";
                    case 413 -> "The body is larger than this route takes.";
                    case 415 -> "This route does not take this Content-Type; see /api/v1/openapi.json.";
                    default -> Problem.title(status) + ".";
                });
    }

    private static Problem listing(int status, List<InputError> errors) {
        String first = errors.stream()
                .limit(ERRORS_IN_DETAIL)
                .map(InputError::toString)
                .collect(Collectors.joining("\n"));
        int more = errors.size() - ERRORS_IN_DETAIL;
        return Problem.of(status, more > 0 ? first + "\nand " + more + " more" : first, errors);
    }

    private static Problem ofJson(JsonProcessingException json) {
        Problem general = of(Json.refusal("body", json));
        if (general.errors().size() == 1 && json instanceof MismatchedInputException mismatch) {
            InputError place = general.errors().get(0);
            String message = "expected " + expected(mismatch.getTargetType());
            return listing(400, List.of(new InputError(place.file(), place.row(), place.column(), message)));
        }
        return general;
    }

    private static String expected(@Nullable Class<?> type) {
        if (type == null || type.isRecord() || Map.class.isAssignableFrom(type)) {
            return "a JSON object";
        } else if (type == LocalDate.class) {
            return "a date such as 2012-04-02";
        } else if (type == Instant.class) {
            return "a time such as 2012-04-02T08:00:00Z";
        } else if (type.isEnum()) {
            return "one of " + Arrays.toString(type.getEnumConstants());
        } else if (type == boolean.class || type == Boolean.class) {
            return "true or false";
        } else if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "a number in range";
        } else if (Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return type == String.class ? "text" : "a value of this field's kind";
    }

    /** By PostgreSQL's SQLSTATE. */
    private static @Nullable Problem ofDatabase(SQLException sql) {
        String state = sql.getSQLState();
        if (DatabaseOutage.explains(sql)) {
            LOG.warnf("The database is not available: %s", sql.getMessage());
            return Problem.of(503, "The database is not available. Try again shortly.");
        } else if (state.startsWith("40") || state.equals("23505") || state.equals("55P03")) {
            return Problem.of(409, "Another request changed the same thing at the same time. Try again.");
        } else if (state.equals("22021") || state.equals("22P05")) {
            return Problem.of(400, "Text may not contain the NUL character.");
        }
        return null;
    }

    private static <T extends Throwable> @Nullable T cause(Throwable failure, Class<T> kind) {
        for (Throwable next = failure; next != null; next = next.getCause()) {
            if (kind.isInstance(next)) {
                return kind.cast(next);
            }
        }
        return null;
    }
}
