package org.feedernet.http;

/** What the gateway adds to a request it forwards. It drops any that the client sent. */
@Deprecated
public final class GatewayHeaders {
    /** The secret shared by the gateway and the inner services. */
    public static final String TOKEN = "Feedernet-Gateway-Token";

    /** The name of the key or OIDC user, URL-encoded. */
    public static final String CALLER = "Feedernet-Caller";

    /** The cases the caller is limited to, separated by commas; absent for a caller who sees all. */
    public static final String CASES = "Feedernet-Cases";

    /** Present where the answer must say nothing of costs. */
    public static final String WITHOUT_COSTS = "Feedernet-Without-Costs";

    private GatewayHeaders() {}
}
