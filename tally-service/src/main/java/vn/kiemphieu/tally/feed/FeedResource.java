package vn.kiemphieu.tally.feed;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.kit.access.AnyRole;
import vn.kiemphieu.kit.access.Caller;
import vn.kiemphieu.kit.access.Session;
import vn.kiemphieu.kit.access.Tokens;
import vn.kiemphieu.kit.http.Routes;

/** The live feed. It accepts a meeting that it has not heard of yet, since a browser gives up after any refusal. */
@Path(Routes.MEETING + "/events")
public final class FeedResource {
    private final Feeds feeds;
    private final Tokens tokens;
    private final Caller caller;

    FeedResource(Feeds feeds, Tokens tokens, Caller caller) {
        this.feeds = feeds;
        this.tokens = tokens;
        this.caller = caller;
    }

    /** The response is written directly, so that a full connection can be passed over. The answer ends with it. */
    @GET
    @AnyRole
    public Uni<Void> events(@RestHeader("Last-Event-ID") @Nullable String lastEventId, HttpServerResponse response) {
        String meeting = caller.meeting();
        Session session = caller.session();
        Context context = Vertx.currentContext();
        // An id that is not ours resumes from the beginning, which misses nothing.
        long lastResult = lastEventId != null && lastEventId.matches("[0-9]{1,18}") ? Long.parseLong(lastEventId) : 0;
        return Uni.createFrom()
                .emitter(answer -> answer.onTermination(feeds.subscribe(
                        meeting,
                        channel -> new Subscriber(
                                context,
                                response,
                                () -> tokens.stillHolds(session),
                                channel,
                                lastResult,
                                () -> answer.complete(null)))));
    }
}
