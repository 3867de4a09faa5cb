package vn.kiemphieu.core.meeting;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A round or a poll: each has one ballot box (thùng phiếu). The log and the API name it by its path in the meeting. */
public sealed interface BoxId {
    Pattern PATH = Pattern.compile("elections/([^/]+)/rounds/([1-9]\\d{0,8})|polls/([^/]+)");

    String path();

    static Optional<BoxId> parse(String path) {
        Matcher parts = PATH.matcher(path);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                parts.group(3) == null
                        ? new OfRound(parts.group(1), Integer.parseInt(parts.group(2)))
                        : new OfPoll(parts.group(3)));
    }

    /** Rounds are numbered from 1 in order of opening, so an annulled one keeps its number. */
    record OfRound(String election, int number) implements BoxId {
        @Override
        public String path() {
            return "elections/" + election + "/rounds/" + number;
        }
    }

    record OfPoll(String poll) implements BoxId {
        @Override
        public String path() {
            return "polls/" + poll;
        }
    }
}
