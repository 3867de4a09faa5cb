package vn.kiemphieu.minutes.count;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import vn.kiemphieu.core.event.MinutesEvent.Cause;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.minutes.drafts.Minutes;

/** M3: what a reader must know before the figures: the version that this one replaces, and whether the result is void. */
final class Notices {
    private Notices() {}

    static void write(Sheet sheet, Minutes minutes) {
        String annulment = minutes.remarks().annulment();
        if (annulment != null) {
            sheet.page.notice(sheet.words.text(CountText.ANNULLED, annulment).bold());
        } else if (minutes.remarks().recountOrders().size()
                == minutes.result().counted().version()) {
            sheet.page.notice(sheet.words.text(CountText.SUPERSEDED).bold());
        }
        Minutes replaced = minutes.replaced();
        if (replaced != null) {
            String reason = requireNonNullElse(minutes.draft().reason(), "");
            List<Message> causes = minutes.draft().causes().stream()
                    .map(cause -> words(cause).with(reason))
                    .toList();
            sheet.page.notice(sheet.words.text(
                    CountText.REPLACES, minutes.version(), replaced.version(), replaced.drafted(), causes));
            if (!replaced.result().equals(minutes.result())) {
                sheet.note(CountText.REPLACES_RESULT, replaced.draft().result());
            }
        }
    }

    private static CountText words(Cause cause) {
        return switch (cause) {
            case RESULT -> CountText.CAUSE_RESULT;
            case RECOUNT -> CountText.CAUSE_RECOUNT;
            case COMPLAINT -> CountText.CAUSE_COMPLAINT;
            case RULING -> CountText.CAUSE_RULING;
            case PROCEDURE -> CountText.CAUSE_PROCEDURE;
            case COMMITTEE -> CountText.CAUSE_COMMITTEE;
            case DECISION -> CountText.CAUSE_DECISION;
            case ANNULMENT -> CountText.CAUSE_ANNULMENT;
            case CORRECTION -> CountText.CAUSE_CORRECTION;
        };
    }
}
