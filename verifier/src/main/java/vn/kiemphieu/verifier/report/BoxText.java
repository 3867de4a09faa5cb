package vn.kiemphieu.verifier.report;

import vn.kiemphieu.core.box.Returns;
import vn.kiemphieu.core.count.RoundResult;
import vn.kiemphieu.core.count.Totals;
import vn.kiemphieu.core.event.TallyEvent;
import vn.kiemphieu.core.event.TallyEvent.PollCounted;
import vn.kiemphieu.core.event.TallyEvent.RoundCounted;
import vn.kiemphieu.core.meeting.BoxId;
import vn.kiemphieu.core.resolution.PollResult;
import vn.kiemphieu.core.seating.NextRound;

/** One round or poll in the report for a person. Only a result that stands shows its figures. */
final class BoxText {
    private BoxText() {}

    static void write(Sheet sheet, Summary.BoxSummary box) {
        if (box.box() instanceof BoxId.OfRound round) {
            sheet.heading(Words.ROUND, box.title(), round.number(), round.path(), box.stage());
        } else {
            sheet.heading(Words.POLL, box.title(), box.box().path(), box.stage());
        }
        for (Summary.Version version : box.versions()) {
            boolean stands = version.standing() == Report.Standing.STANDS;
            if (stands) {
                figures(sheet, version.counted());
            }
            sheet.item(
                    stands ? Words.FINGERPRINT : Words.EARLIER_VERSION,
                    version.counted().version(),
                    Sheet.grouped(version.fingerprint()));
            if (stands && !version.published()) {
                sheet.item(Words.NOT_PUBLISHED);
            }
        }
        if (box.marksWithheld()) {
            sheet.item(Words.WITHHELD);
        }
    }

    private static void figures(Sheet sheet, TallyEvent.Counted counted) {
        if (counted instanceof RoundCounted round) {
            round(sheet, round.result());
        } else if (counted instanceof PollCounted poll) {
            poll(sheet, poll.result());
        }
        Returns returns = counted.returns();
        sheet.item(
                Words.MEDIA,
                returns.paper().ballots(),
                returns.phone().ballots(),
                returns.supersededPhoneVotes(),
                returns.replaced(),
                returns.strays().size());
    }

    private static void round(Sheet sheet, RoundResult result) {
        totals(sheet, Words.ISSUED, result.issued());
        totals(sheet, Words.VALID, result.valid());
        totals(sheet, Words.INVALID, result.invalid());
        totals(sheet, Words.NOT_RETURNED, result.notReturned());
        sheet.item(Words.SEATS, result.seats());
        result.candidates()
                .forEach(one -> sheet.item(
                        Words.CANDIDATE, one.name(), one.votes(), sheet.percent(one.percent()), one.status()));
        sheet.item(Words.PERCENT_BASE, result.percentBase().shares());
        NextRound next = result.next();
        if (next != null) {
            sheet.item(Words.NEXT, next.reason(), next.seats());
        }
        if (result.vacantSeats() > 0) {
            sheet.item(Words.VACANT, result.vacantSeats());
        }
    }

    private static void poll(Sheet sheet, PollResult result) {
        totals(sheet, Words.ISSUED, result.issued());
        totals(sheet, Words.RETURNED, result.returned());
        totals(sheet, Words.NOT_RETURNED, result.notReturned());
        for (PollResult.MatterResult matter : result.matters()) {
            sheet.item(
                    Words.MATTER,
                    matter.title(),
                    matter.passed() ? Words.PASSED : Words.NOT_PASSED,
                    matter.votesFor(),
                    sheet.percent(matter.percent()),
                    matter.base(),
                    matter.against(),
                    matter.noOpinion(),
                    matter.invalid());
        }
    }

    private static void totals(Sheet sheet, Words words, Totals totals) {
        sheet.item(words, totals.ballots(), totals.shares(), totals.votes());
    }
}
