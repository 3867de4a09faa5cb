package vn.kiemphieu.minutes.count;

import java.util.List;
import vn.kiemphieu.core.count.NextTerms;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.rules.Reserved;
import vn.kiemphieu.core.seating.Elected;
import vn.kiemphieu.core.seating.Purpose;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.minutes.drafts.Decision;
import vn.kiemphieu.minutes.drafts.Subject;
import vn.kiemphieu.papers.Text;

/** Who is elected after a round, and what follows (S5 to S7, S10). */
public record Conclusion(Sheet sheet, Subject.OfRound round) {

    public void write(List<Decision> decisions) {
        elected();
        RoundTerms next = NextTerms.after(round.terms(), round.result());
        for (Decision decision : decisions) {
            if (next != null) {
                pending(next);
                next = decision.vacated() > 0 ? next.ifLeftVacant() : null;
            }
            sheet.page.paragraph(sheet.words.text(
                    decision.vacated() > 0
                            ? CountText.LEFT_VACANT.with(decision.vacated(), words(decision))
                            : CountText.DECIDED_TO_HOLD.with(words(decision))));
        }
        if (next != null) {
            pending(next);
        }
        int empty = round.allSeats() - round.result().elected().size();
        if (empty == 0) {
            sheet.say(CountText.COMPLETE);
        } else if (round.pending() == null) {
            sheet.stress(CountText.VACANT, empty);
        }
        round.cautions().forEach(caution -> sheet.page.notice(sheet.words.text(CountText.CAUTION, caution)));
    }

    private void elected() {
        List<Elected> elected = round.result().elected();
        if (elected.isEmpty()) {
            sheet.say(CountText.NONE_ELECTED, round.body());
            return;
        }
        sheet.say(CountText.ELECTED, round.body(), elected.size(), round.allSeats());
        sheet.page.bullets(elected.stream().map(this::name).toList());
    }

    private Text name(Elected elected) {
        Text name = Text.of(elected.name()).bold();
        Category category = round.reservedFor();
        return elected.reservedSeat() && category != null
                ? name.plus(" ").plus(sheet.words.inline(CountText.IN_RESERVED_SEAT, category))
                : name;
    }

    private void pending(RoundTerms next) {
        sheet.stress(
                next.purpose() == Purpose.TIE ? CountText.NEXT_TIE : CountText.NEXT_SHORTFALL,
                next.seats(),
                next.candidates().stream().map(Candidate::name).toList());
        Reserved reserved = next.reserved();
        if (reserved != null) {
            sheet.say(CountText.NEXT_RESERVED, reserved.category(), reserved.seats());
        }
        if (next.needsDecision()) {
            sheet.say(CountText.NEXT_NEEDS_DECISION);
        }
    }

    static Object words(Decision decision) {
        String matter = decision.matter();
        return matter == null ? decision.words() : CountText.BY_MATTER.with(decision.words(), matter);
    }
}
