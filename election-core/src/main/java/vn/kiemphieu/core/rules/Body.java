package vn.kiemphieu.core.rules;

import vn.kiemphieu.core.text.Phrase;

/** What is elected: the board (Hội đồng quản trị) or the supervisory board (Ban kiểm soát). */
public enum Body implements Phrase {
    BOARD,
    SUPERVISORY
}
