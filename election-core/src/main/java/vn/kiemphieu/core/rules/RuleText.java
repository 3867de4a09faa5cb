package vn.kiemphieu.core.rules;

import vn.kiemphieu.core.text.Phrase;

/** Sentences that state a rule. Each value of an option in {@link Rules} is a sentence of its own. */
enum RuleText implements Phrase {
    THRESHOLD,
    WHOLE_PERCENT,
    DECIMAL_PERCENT,
    PRESET,
    PRESET_CHANGED,
    CUMULATIVE,
    WITHIN_VOTES,
    EVEN_SPLIT,
    NO_EVEN_SPLIT,
    PERCENT_ENTRIES,
    NO_PERCENT_ENTRIES,
    VOIDING_DEFECTS,
    RANKING,
    MINIMUM,
    REVOTE_RANKING,
    RESERVED,
    PERCENT_BASE
}
