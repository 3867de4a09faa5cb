package vn.kiemphieu.tally.feed;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.kit.journal.BrokenLog;
import vn.kiemphieu.tally.Meetings;

/** One meeting's feed: its latest picture, drawn once for all its subscribers. */
final class Channel {
    private static final Logger LOG = Logger.getLogger(Channel.class);

    /** Check-ins and entries are shown at most this often. Anything else is shown at once. */
    private static final Duration BURST = Duration.ofMillis(250);

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(25);

    final Set<Subscriber> subscribers = ConcurrentHashMap.newKeySet();

    private final String meeting;
    private final Meetings meetings;
    private final ObjectMapper json;
    private final Executor painters;
    private final AtomicBoolean changed = new AtomicBoolean();
    private final AtomicBoolean painting = new AtomicBoolean();
    private volatile @Nullable Picture picture;
    private volatile @Nullable Frame beat;
    private volatile Heartbeat.@Nullable Cause failure;
    private long paintedAt;

    Channel(String meeting, Meetings meetings, ObjectMapper json, Executor painters) {
        this.meeting = meeting;
        this.meetings = meetings;
        this.json = json;
        this.painters = painters;
    }

    @Nullable
    Picture picture() {
        return picture;
    }

    @Nullable
    Frame beat() {
        return beat;
    }

    /** Never waits. */
    void refresh() {
        changed.set(true);
        if (painting.compareAndSet(false, true)) {
            painters.execute(this::paintWhileChanged);
        }
    }

    void beat(List<Heartbeat.Cause> ofService) {
        Picture shown = picture;
        Heartbeat.Cause failed = failure;
        Set<Heartbeat.Cause> causes = new LinkedHashSet<>(ofService);
        if (failed != null) {
            causes.add(failed);
        } else if (shown == null) {
            causes.add(Heartbeat.Cause.CATCHING_UP);
        } else if (!shown.knowsTheMeeting()) {
            causes.add(Heartbeat.Cause.UNKNOWN_MEETING);
        }
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        beat = Frame.of(
                json,
                "heartbeat",
                new Heartbeat(now, !causes.isEmpty(), List.copyOf(causes), shown == null ? 0 : shown.disagreements()));
        subscribers.forEach(Subscriber::wake);
    }

    private void paintWhileChanged() {
        do {
            while (changed.getAndSet(false)) {
                paint();
                LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            }
            painting.set(false);
        } while (changed.get() && painting.compareAndSet(false, true));
    }

    private void paint() {
        Picture before = picture;
        boolean due = System.nanoTime() - paintedAt >= BURST.toNanos();
        try {
            Optional<Picture> next = meetings.read(
                    meeting,
                    state -> due || before == null || before.milestones() != state.milestones()
                            ? Optional.of(Picture.of(state, json, before))
                            : Optional.empty());
            failure = null;
            if (next.isPresent()) {
                picture = next.get();
                paintedAt = System.nanoTime();
                subscribers.forEach(Subscriber::wake);
            } else {
                changed.set(true);
            }
        } catch (RuntimeException e) {
            if (failure == null) {
                LOG.warnf("The live feed of meeting %s is waiting: %s", meeting, e);
            }
            failure = e instanceof BrokenLog ? Heartbeat.Cause.MEETING_STOPPED : Heartbeat.Cause.DATABASE_UNAVAILABLE;
        }
    }
}
