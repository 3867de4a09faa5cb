package vn.kiemphieu.core.judging;

/** A mark for someone who does not stand in this round. */
public record UnknownCandidate(String candidate) implements Judgement {}
