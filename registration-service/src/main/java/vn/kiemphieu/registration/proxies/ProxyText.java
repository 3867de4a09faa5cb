package vn.kiemphieu.registration.proxies;

import vn.kiemphieu.core.text.Phrase;

/** Warnings about a letter. They may be remembered with an answer, so none quotes an identity number. */
enum ProxyText implements Phrase {
    LETTER_EXISTS,
    AMBIGUOUS_PROXY,
    ID_NUMBER_DIFFERS,
    NAME_DIFFERS
}
