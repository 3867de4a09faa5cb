package vn.kiemphieu.registration.printing;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.judging.Instructions;
import vn.kiemphieu.core.meeting.Ballot;
import vn.kiemphieu.core.meeting.Serial;
import vn.kiemphieu.core.seating.RoundTerms;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;
import vn.kiemphieu.papers.print.Pdf;

/** A round's ballot (phiếu bầu), or without an issue its sample. */
record BallotPaper(Contest contest, @Nullable Issue issue) implements Printout {
    private record Edition(Contest contest, Wording words) {}

    /** Measured once with a long name, so that all ballots of a round look alike. */
    private static final Cache<Edition, Boolean> IN_TWO_COLUMNS =
            Caffeine.newBuilder().maximumSize(50).build();

    private static final Issue LONG_NAMED =
            new Issue(new Ballot(Serial.of(0), "D0000", 0, 0, List.of()), "Nguyễn ".repeat(8));

    @Override
    public Document in(Wording words) {
        return set(words, requireNonNull(IN_TWO_COLUMNS.get(new Edition(contest, words), BallotPaper::savesAPage)));
    }

    /** Only for a ballot that then takes one page: two columns that run over a page are hard to follow. */
    private static boolean savesAPage(Edition edition) {
        BallotPaper specimen = new BallotPaper(edition.contest(), LONG_NAMED);
        return Pdf.pages(specimen.set(edition.words(), false)) > 1
                && Pdf.pages(specimen.set(edition.words(), true)) == 1;
    }

    private Document set(Wording words, boolean twoColumns) {
        RoundTerms terms = contest.terms();
        Form form = new Form(words, contest.details(), words.inline(BallotText.BALLOT), contest.subtitle(words));
        form.identify(issue, BallotText.VOTES);
        form.page.paragraph(contest.seats(words));
        List<Text> names = terms.candidates().stream()
                .map(candidate -> contest.describe(candidate, words))
                .toList();
        boolean ticks = terms.rules().evenSplit();
        if (twoColumns) {
            int half = (names.size() + 1) / 2;
            form.page.sideBySide(
                    50,
                    left -> left.table(form.lines(names.subList(0, half), 1, ticks, true)),
                    right -> right.table(form.lines(names.subList(half, names.size()), half + 1, ticks, true)));
        } else {
            form.page.table(form.lines(names, 1, ticks, false));
        }
        return form.close(Instructions.forPaper(terms));
    }
}
