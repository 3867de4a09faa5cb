package vn.kiemphieu.registration.printing;

import vn.kiemphieu.core.text.Phrase;

/** The words on an attendance card. */
enum CardText implements Phrase {
    CARD,
    CARD_NUMBER,
    OWN_SHARES,
    PROXY_SHARES,
    ALL_SHARES,
    WHEN_AND_WHERE,
    RAISE_IT,
    FOLD,
    VOTE_BY_PHONE,
    CHECK_BY_PHONE,
    SCAN_OR_TYPE,
    ASK_FOR_ADDRESS,
    SECRET,
    SECRET_VOTES,
    SECRET_CHECKS
}
