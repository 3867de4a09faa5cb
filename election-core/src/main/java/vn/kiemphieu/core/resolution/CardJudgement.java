package vn.kiemphieu.core.resolution;

/** A verdict on a card, or a slip of the teller's that refuses the entry. */
public sealed interface CardJudgement permits CardVerdict, UnknownMatter {}
