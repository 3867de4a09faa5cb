package vn.kiemphieu.core.seating;

import vn.kiemphieu.core.text.Phrase;

/** Why a round is held. */
public enum Purpose implements Phrase {
    FIRST,
    TIE,
    SHORTFALL
}
