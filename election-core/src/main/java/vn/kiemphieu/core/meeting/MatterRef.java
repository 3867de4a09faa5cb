package vn.kiemphieu.core.meeting;

/** A matter that the meeting passed, with the fingerprint of the result that shows it. */
public record MatterRef(String poll, String matter, String result) {}
