package vn.kiemphieu.core.rules;

import vn.kiemphieu.core.text.Phrase;

/** A kind of member for whom seats can be reserved (S3), or whom a listed company's board needs (S10). */
public enum Category implements Phrase {
    INDEPENDENT,
    FULL_TIME,
    NON_EXECUTIVE
}
