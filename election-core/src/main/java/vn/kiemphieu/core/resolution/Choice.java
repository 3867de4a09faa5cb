package vn.kiemphieu.core.resolution;

import vn.kiemphieu.core.text.Phrase;

/** R1: a box on a voting card. */
public enum Choice implements Phrase {
    FOR,
    AGAINST,
    NO_OPINION
}
