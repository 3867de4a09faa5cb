package vn.kiemphieu.core.resolution;

/** A box ticked for a matter that is not on this poll's card. */
public record UnknownMatter(String matter) implements CardJudgement {}
