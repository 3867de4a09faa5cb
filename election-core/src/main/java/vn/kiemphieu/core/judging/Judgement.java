package vn.kiemphieu.core.judging;

/** A verdict, or a slip of the teller's that refuses the entry and leaves the ballot unjudged (B4). */
public sealed interface Judgement permits Verdict, UnreadableNumber, UnknownCandidate {}
