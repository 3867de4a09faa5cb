package vn.kiemphieu.minutes.count;

import java.util.ArrayList;
import java.util.List;
import vn.kiemphieu.core.meeting.Holding;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Phrase;
import vn.kiemphieu.minutes.drafts.Lapses.Lapse;
import vn.kiemphieu.minutes.drafts.Participant;
import vn.kiemphieu.papers.Cell;
import vn.kiemphieu.papers.Column;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

/** M1: the list of who took part, with a line for each holder whom they represent. */
public final class Annex {

    private Annex() {}

    public static void write(Sheet sheet, Phrase subtitle, Message note, List<Participant> participants) {
        Wording words = sheet.words;
        Table.Builder table = Table.of(
                sheet.numbering(),
                Column.centered(words.text(CountText.ATTENDEE_CODE), 2),
                sheet.text(CountText.ATTENDEE, 6),
                sheet.text(CountText.HOLDER, 7),
                sheet.figure(CountText.SHARES, 3));
        Text own = words.inline(CountText.OWN);
        int number = 0;
        long total = 0;
        for (Participant participant : participants) {
            List<Cell> who = List.of(words.number(++number), Text.of(participant.code()), Text.of(participant.name()));
            for (Holding holding : participant.holdings()) {
                List<Cell> cells = new ArrayList<>(who);
                String code = " (" + holding.holder() + ")";
                Text holder =
                        holding.holder().equals(participant.holder()) ? own.plus(code) : Text.of(holding.name() + code);
                Lapse lapse = participant.lapses().get(holding.holder());
                cells.add(
                        lapse == null
                                ? holder
                                : holder.plus("\n")
                                        .plus(words.inline(remark(lapse)).italic()));
                cells.add(words.number(holding.shares()));
                table.row(cells);
                total += holding.shares();
                who = List.of(Text.EMPTY, Text.of(participant.code()), Text.EMPTY);
            }
        }
        sheet.page
                .pageBreak()
                .title(words.inline(CountText.ANNEX), words.text(subtitle))
                .note(words.text(note))
                .table(table.total(Cell.span(4, words.inline(CountText.TOTAL)), words.number(total)));
    }

    private static CountText remark(Lapse lapse) {
        return switch (lapse) {
            case LEFT -> CountText.STANDS_LEFT;
            case UNDONE -> CountText.STANDS_UNDONE;
            case NO_LONGER_HELD -> CountText.STANDS_NO_LONGER_HELD;
        };
    }
}
