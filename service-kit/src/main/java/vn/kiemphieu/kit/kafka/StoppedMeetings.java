package vn.kiemphieu.kit.kafka;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** The meetings for which this service takes no more events, because one of them was broken or unknown. */
@Singleton
public final class StoppedMeetings {
    private static final Logger LOG = Logger.getLogger(StoppedMeetings.class);

    private final Map<String, String> causes = new ConcurrentHashMap<>();

    public Optional<String> cause(String meeting) {
        return Optional.ofNullable(causes.get(meeting));
    }

    void stop(String meeting, String cause) {
        LOG.errorf("Meeting %s is stopped at %s", meeting, cause);
        causes.put(meeting, cause);
    }

    int count() {
        return causes.size();
    }

    void clear() {
        causes.clear();
    }
}
