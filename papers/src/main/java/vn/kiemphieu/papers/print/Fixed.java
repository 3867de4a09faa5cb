package vn.kiemphieu.papers.print;

import vn.kiemphieu.core.text.Phrase;

/** The words that every document has in the same place. */
enum Fixed implements Phrase {
    NATION,
    MOTTO,
    PAGE,
    SIGN_HERE
}
