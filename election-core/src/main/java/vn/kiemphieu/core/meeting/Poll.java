package vn.kiemphieu.core.meeting;

import vn.kiemphieu.core.resolution.PollTerms;

/** One voting card (phiếu biểu quyết) with its matters. */
public record Poll(String id, String title, PollTerms terms) {
    public boolean isByRaisedCards() {
        return terms.isByRaisedCards();
    }
}
