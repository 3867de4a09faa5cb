package vn.kiemphieu.system.desk;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.system.harness.Meeting;

/** The desk's steps in one meeting, and what an attendee's ballots come to. */
record Desk(Meeting meeting) {
    JsonNode step(String who, String step, Object body) {
        return meeting.api().post(path(who, step), body);
    }

    JsonNode refused(int status, String code, String who, String step, Object body) {
        return meeting.api().refused(status, code, "POST", path(who, step), body);
    }

    JsonNode refusedAtTheDoor(int status, String code, Object body) {
        return meeting.api().refused(status, code, "POST", meeting.path("registration", "/attendees"), body);
    }

    JsonNode proxy(String who, String holder, long shares) {
        return meeting.checkInAs(
                who, Map.of("name", "Người " + who, "proxies", List.of(Map.of("holder", holder, "shares", shares))));
    }

    /** The shares on each of the attendee's live ballots. */
    List<Long> ballots(String who) {
        return meeting.attendee(who)
                .path("ballots")
                .valueStream()
                .map(ballot -> ballot.path("shares").asLong())
                .toList();
    }

    long present() {
        return meeting.api()
                .get(meeting.path("registration", "/attendance"))
                .path("shares")
                .asLong();
    }

    String ballot(String serial, String step) {
        return meeting.path("registration", "/ballots/" + serial + "/" + step);
    }

    private String path(String who, String step) {
        return meeting.path("registration", "/attendees/" + meeting.code(who) + "/" + step);
    }
}
