package vn.kiemphieu.system.ballot;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.UUID;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.RunningSystem;

/** An attendee's phone, which has scanned their card. */
record Phone(Meeting meeting, String secret, Api api) {
    static Phone of(RunningSystem system, Meeting meeting, String who) {
        String secret = meeting.secret(who);
        Phone phone = new Phone(
                meeting,
                secret,
                system.anonymous()
                        .with("X-Card-Secret", secret)
                        .with("X-Phone-Key", UUID.randomUUID().toString()));
        phone.api.getUntil(phone.card(), card -> !card.path("ballots").isEmpty());
        return phone;
    }

    String card() {
        return meeting.path("ballot", "/card");
    }

    String at(String serial) {
        return card() + "/ballots/" + serial;
    }

    JsonNode ballot() {
        return api.get(card()).at("/ballots/0");
    }

    String serial() {
        return ballot().path("serial").asText();
    }

    JsonNode vote(Object body) {
        return api.put(at(serial()), body);
    }

    static Map<String, Object> giving(String candidate, Object written) {
        return Map.of("marks", Map.of(candidate, Map.of("written", written.toString())));
    }
}
