package vn.kiemphieu.tally.feed;

import io.vertx.core.Context;
import io.vertx.core.http.HttpServerResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One open response. It has no queue and no thread: whenever its connection has room, it is sent the difference
 * between the latest picture and what it was sent before. Its fields belong to its connection's event loop.
 */
final class Subscriber {
    private static final String RECONNECT_AFTER = "retry: 1000\n";
    private static final Frame SIGNED_OUT = new Frame("event: signed-out\ndata: {}\n\n");

    private final Context context;
    private final HttpServerResponse response;
    private final BooleanSupplier signedIn;
    private final Channel channel;
    private final Runnable done;
    private final AtomicBoolean woken = new AtomicBoolean();
    private final Map<String, Frame> sent = new HashMap<>();
    private long lastResult;
    private @Nullable Frame lastBeat;

    Subscriber(
            Context context,
            HttpServerResponse response,
            BooleanSupplier signedIn,
            Channel channel,
            long lastResult,
            Runnable done) {
        this.context = context;
        this.response = response;
        this.signedIn = signedIn;
        this.channel = channel;
        this.lastResult = lastResult;
        this.done = done;
    }

    void open() {
        var unused = response.setChunked(true)
                .putHeader("Content-Type", "text/event-stream;charset=UTF-8")
                .putHeader("X-Accel-Buffering", "no")
                .drainHandler(room -> flush())
                .write(RECONNECT_AFTER);
    }

    /** May be called from any thread, and never waits. */
    void wake() {
        if (woken.compareAndSet(false, true)) {
            context.runOnContext(now -> flush());
        }
    }

    void end() {
        context.runOnContext(now -> finish(""));
    }

    private void flush() {
        woken.set(false);
        if (response.closed() || response.ended() || !signedIn.getAsBoolean()) {
            finish(SIGNED_OUT.text());
        } else if (!response.writeQueueFull()) {
            String news = news();
            if (!news.isEmpty()) {
                var unused = response.write(news);
            }
        }
    }

    private void finish(String last) {
        if (!response.closed() && !response.ended()) {
            var unused = response.end(last);
        }
        done.run();
    }

    private String news() {
        StringBuilder news = new StringBuilder();
        // Read first, so that a heartbeat never vouches for a newer picture than the one that is sent with it.
        Frame beat = channel.beat();
        Picture picture = channel.picture();
        if (picture != null) {
            picture.parts().forEach((name, frame) -> {
                if (!frame.equals(sent.put(name, frame))) {
                    append(news, frame);
                }
            });
            picture.results().tailMap(lastResult, false).forEach((seq, frame) -> {
                lastResult = seq;
                append(news, frame);
            });
        }
        if (beat != null && !beat.equals(lastBeat)) {
            lastBeat = beat;
            append(news, beat);
        }
        return news.toString();
    }

    /** The id is the last result's place in the log, which means the same after a rebuild and on any replica. */
    private void append(StringBuilder news, Frame frame) {
        news.append("id: ").append(lastResult).append('\n').append(frame.text());
    }
}
