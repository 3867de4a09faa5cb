package vn.kiemphieu.kit.http;

/** The paths that the services share, below each one's prefix. {@code Caller} reads their parameters. */
public final class Routes {
    public static final String API = "/api/v1";
    public static final String MEETING = API + "/meetings/{meeting}";
    public static final String ROUND = MEETING + "/elections/{election}/rounds/{round}";
    public static final String POLL = MEETING + "/polls/{poll}";

    private Routes() {}
}
