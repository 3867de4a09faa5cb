package vn.kiemphieu.core.resolution;

import vn.kiemphieu.core.text.Phrase;

/** Sentences about a poll. */
enum PollText implements Phrase {
    PASSES,
    PASSES_EXCLUDING,
    ONE_VOTE_PER_SHARE,
    TICK_ONE_BOX,
    RAISE_YOUR_CARD
}
