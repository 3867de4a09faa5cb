package vn.kiemphieu.core.box;

import java.util.List;
import vn.kiemphieu.core.count.Totals;

/**
 * How a box's ballots came back.
 *
 * @param phone the phone votes that count
 * @param attendees M1: the attendees with a paper or a phone vote that counts
 * @param holders the holders with any share on one
 * @param supersededPhoneVotes the ballots with both a phone vote and a paper, where the paper stood
 * @param replaced the ballots replaced or withdrawn before the close
 */
public record Returns(
        Totals paper,
        Totals phone,
        long attendees,
        long holders,
        long supersededPhoneVotes,
        long replaced,
        List<Stray> strays) {}
