package vn.kiemphieu.registration.meetings;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.event.MeetingEvent.MeetingChanged;
import vn.kiemphieu.core.event.MeetingEvent.MeetingCreated;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.kit.journal.Sql;
import vn.kiemphieu.log.BadLine;
import vn.kiemphieu.log.LineReader;

/** Every meeting's latest details, read from the event table so that no meeting has to be loaded. */
@Singleton
class MeetingList {
    record Listed(String id, String company, String title, LocalDate date, boolean ended) {}

    private final Sql sql;

    MeetingList(Sql sql) {
        this.sql = sql;
    }

    /** Latest first. */
    List<Listed> all() {
        Map<String, Listed> meetings = new HashMap<>();
        for (Recorded recorded : sql.query(
                "select line from event where type in ('meeting-created', 'meeting-changed', 'meeting-ended') order by meeting, position",
                MeetingList::read)) {
            String id = recorded.meeting();
            if (recorded.event() instanceof MeetingCreated e) {
                meetings.put(id, listed(id, e.details()));
            } else if (recorded.event() instanceof MeetingChanged e) {
                meetings.put(id, listed(id, e.details()));
            } else {
                meetings.computeIfPresent(
                        id, (key, was) -> new Listed(id, was.company(), was.title(), was.date(), true));
            }
        }
        return meetings.values().stream()
                .sorted(Comparator.comparing(Listed::date).reversed().thenComparing(Listed::id))
                .toList();
    }

    private static Listed listed(String id, MeetingDetails details) {
        return new Listed(id, details.company(), details.title(), details.date(), false);
    }

    private static Recorded read(ResultSet row) throws SQLException {
        try {
            return LineReader.read(row.getBytes(1)).recorded();
        } catch (BadLine e) {
            throw new IllegalStateException("a stored event is damaged", e);
        }
    }
}
