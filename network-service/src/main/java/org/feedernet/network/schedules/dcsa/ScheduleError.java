package org.feedernet.network.schedules.dcsa;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.feedernet.http.Problem;

/** The standards' ErrorResponse, with the fields of a problem document beside it, so that either kind of client can read it. */
record ScheduleError(
        String httpMethod,
        String requestUri,
        int statusCode,
        String statusCodeText,
        String statusCodeMessage,
        Instant errorDateTime,
        List<ScheduleErrorDetail> errors,
        String type,
        String title,
        int status,
        String detail) {
    record ScheduleErrorDetail(String errorCodeText, String errorCodeMessage) {}

    static ScheduleError of(Problem problem, String requestUri) {
        String message = Publication.fit(problem.detail(), 200);
        return new ScheduleError(
                "GET",
                requestUri,
                problem.status(),
                problem.title(),
                message,
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                List.of(new ScheduleErrorDetail(problem.status() == 400 ? "invalidQuery" : "notFound", message)),
                problem.type(),
                problem.title(),
                problem.status(),
                problem.detail());
    }
}
