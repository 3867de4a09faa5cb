package vn.kiemphieu.core.meeting;

/** @param head the head of the committee (Trưởng ban) */
public record CommitteeMember(String name, boolean head) {}
