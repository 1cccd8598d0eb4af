package org.feedernet.forecast.bookings;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.feedernet.http.Problem;
import org.jspecify.annotations.Nullable;

/** The ErrorResponse of DCSA Booking 2.0, which is a problem document as well. */
record NotificationError(
        String httpMethod,
        String requestUri,
        int statusCode,
        String statusCodeText,
        Instant errorDateTime,
        List<NotificationFault> errors,
        String type,
        String title,
        int status,
        String detail) {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record NotificationFault(@Nullable String jsonPath, String errorCodeText, String errorCodeMessage) {}

    static NotificationError of(Problem problem, String requestUri) {
        List<NotificationFault> faults = problem.errors().isEmpty()
                ? List.of(new NotificationFault(null, problem.title(), problem.detail()))
                : problem.errors().stream()
                        .map(error -> new NotificationFault(error.column(), "invalidData", error.message()))
                        .toList();
        return new NotificationError(
                "POST",
                requestUri,
                problem.status(),
                problem.title(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                faults,
                problem.type(),
                problem.title(),
                problem.status(),
                problem.detail());
    }
}
