package vn.kiemphieu.core.nomination;

import java.util.List;
import java.util.stream.Stream;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.text.Message;

/** S10: a listed company's board needs independent and non-executive members. A lack is a warning, never a refusal. */
public final class BoardMakeUp {
    private BoardMakeUp() {}

    /**
     * What the board lacks even if the seats go to the most suitable of {@code candidates}: those who stand, before the
     * vote, or those elected, after it. An independent member is non-executive too.
     */
    public static List<Message> warnings(SittingMembers sitting, int seats, List<Candidate> candidates) {
        long size = (long) sitting.members() + seats;
        long needed = Math.min(3, size / 3);
        long independent = candidates.stream()
                .filter(candidate -> candidate.belongsTo(Category.INDEPENDENT))
                .count();
        long nonExecutive = candidates.stream()
                .filter(candidate ->
                        candidate.belongsTo(Category.INDEPENDENT) || candidate.belongsTo(Category.NON_EXECUTIVE))
                .count();
        return Stream.concat(
                        lack(size, needed, Category.INDEPENDENT, sitting.independent() + Math.min(seats, independent)),
                        lack(
                                size,
                                needed,
                                Category.NON_EXECUTIVE,
                                sitting.nonExecutive() + Math.min(seats, nonExecutive)))
                .toList();
    }

    private static Stream<Message> lack(long size, long needed, Category category, long most) {
        return most < needed
                ? Stream.of(NominationText.BOARD_LACKS.with(size, needed, category, most))
                : Stream.empty();
    }
}
