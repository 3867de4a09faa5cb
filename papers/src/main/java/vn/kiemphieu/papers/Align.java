package vn.kiemphieu.papers;

/** Where something stands across its line. */
public enum Align {
    LEFT,
    CENTER,
    RIGHT,
    JUSTIFY
}
