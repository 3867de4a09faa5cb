package vn.kiemphieu.registration.register;

import vn.kiemphieu.core.text.Phrase;

/** Remarks on an upload. */
enum RegisterText implements Phrase {
    AT_ROW,
    NON_VOTING_LIFTED
}
