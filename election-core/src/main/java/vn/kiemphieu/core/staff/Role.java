package vn.kiemphieu.core.staff;

import vn.kiemphieu.core.text.Phrase;

/** A job at the meeting. An account may hold several. */
public enum Role implements Phrase {
    ADMIN,
    ORGANISER,
    DESK,
    TELLER,
    CHAIR,
    AUDITOR,
    DISPLAY
}
