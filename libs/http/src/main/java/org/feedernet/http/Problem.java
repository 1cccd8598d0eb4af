package org.feedernet.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.Json;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.feedernet.model.InputError;

/**
 * An RFC 9457 problem document.
 *
 * @param errors each thing wrong with the input and where it is, if the input was at fault
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@Deprecated
public record Problem(String type, String title, int status, String detail, List<InputError> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(int status, String detail) {
        return of(status, detail, List.of());
    }

    public static Problem of(int status, String detail, List<InputError> errors) {
        return new Problem("about:blank", title(status), status, detail, errors);
    }

    /** With the type about:blank, the RFC asks for the status phrase as title. */
    public static String title(int status) {
        Response.Status known = Response.Status.fromStatusCode(status);
        if (known != null) {
            return known.getReasonPhrase();
        }
        return status == 422 ? "Unprocessable Content" : "Error";
    }

    /** Answers a request that never reaches a resource class. */
    public void send(HttpServerResponse response) {
        if (!response.headWritten() && !response.closed()) {
            response.setStatusCode(status).putHeader("Content-Type", MEDIA_TYPE).end(Json.encode(this));
        }
    }
}
