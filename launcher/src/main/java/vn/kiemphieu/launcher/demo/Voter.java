package vn.kiemphieu.launcher.demo;

/** An attendee, known by the first holder whose shares they bring. */
record Voter(String holder, String code) {}
