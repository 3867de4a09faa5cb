package vn.kiemphieu.core.seating;

import vn.kiemphieu.core.text.Phrase;

/** S4: a candidate wins under every ordering of those ranked equal, under some, or under none. */
public enum Status implements Phrase {
    ELECTED,
    TIED,
    NOT_ELECTED
}
