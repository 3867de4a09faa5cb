package vn.kiemphieu.core.box;

import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.judging.Paper;
import vn.kiemphieu.core.judging.Verdict;
import vn.kiemphieu.core.resolution.Card;
import vn.kiemphieu.core.resolution.CardVerdict;

/**
 * What one ballot shows, with the ballot service's verdict. A round's entry has a {@code paper} and a poll's a
 * {@code card}. The random {@code salt} keeps its hash from being guessed while it is withheld.
 */
public record Entry(
        String salt,
        String serial,
        @Nullable Paper paper,
        @Nullable Verdict verdict,
        @Nullable Card card,
        @Nullable CardVerdict cardVerdict) {}
