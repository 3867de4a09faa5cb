package vn.kiemphieu.core.rules;

import vn.kiemphieu.core.text.Phrase;

/** Whether a figure exactly on a threshold meets it. */
public enum Comparison implements Phrase {
    MORE_THAN,
    AT_LEAST
}
