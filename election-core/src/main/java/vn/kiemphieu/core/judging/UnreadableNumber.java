package vn.kiemphieu.core.judging;

/** B4: text beside a candidate that is neither a number of any kind nor a cross. */
public record UnreadableNumber(String candidate, String written) implements Judgement {}
