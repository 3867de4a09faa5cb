package vn.kiemphieu.registration.proxies;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.meeting.Attendee;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.ProxyLetter;
import vn.kiemphieu.core.meeting.ProxyLetters;
import vn.kiemphieu.core.meeting.Stamp;
import vn.kiemphieu.registration.register.Finding;

/**
 * A proxy letter as a screen shows it.
 *
 * @param attendee who picked it up, for as long as they hold any of its holder's shares
 * @param warnings only in the answer that registers it
 */
public record LetterView(
        String id,
        String holder,
        String holderName,
        long shares,
        String proxyName,
        String proxyIdNumber,
        @Nullable String proxyHolder,
        ProxyLetters.Status status,
        @Nullable String attendee,
        Stamp registered,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Finding> warnings) {
    static LetterView of(Meeting meeting, ProxyLetters.Filed filed, String holderName, String proxyIdNumber) {
        ProxyLetter letter = filed.letter();
        String attendee = meeting.attendance().representatives(letter.holder()).stream()
                .filter(one -> filed.status() == ProxyLetters.Status.PICKED_UP
                        && one.letters().contains(letter.id()))
                .map(Attendee::code)
                .findFirst()
                .orElse(null);
        return new LetterView(
                letter.id(),
                letter.holder(),
                holderName,
                letter.shares(),
                letter.proxyName(),
                proxyIdNumber,
                letter.proxyHolder(),
                filed.status(),
                attendee,
                filed.registered(),
                null);
    }

    LetterView with(List<Finding> found) {
        return new LetterView(
                id,
                holder,
                holderName,
                shares,
                proxyName,
                proxyIdNumber,
                proxyHolder,
                status,
                attendee,
                registered,
                found);
    }
}
