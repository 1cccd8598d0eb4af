package org.feedernet.http;

/** Ends a request with a problem document. The detail is shown to the caller. */
@Deprecated
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Problem problem;

    public ProblemException(int status, String detail) {
        super(detail, null, false, false);
        this.problem = Problem.of(status, detail);
    }

    public static ProblemException badRequest(String detail) {
        return new ProblemException(400, detail);
    }

    public static ProblemException notFound(String detail) {
        return new ProblemException(404, detail);
    }

    public static ProblemException conflict(String detail) {
        return new ProblemException(409, detail);
    }

    public static ProblemException unavailable(String detail) {
        return new ProblemException(503, detail);
    }

    public Problem problem() {
        return problem;
    }
}
