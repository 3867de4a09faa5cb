package vn.kiemphieu.registration.printing;

import vn.kiemphieu.core.meeting.Ballot;

/** A ballot and the name of its attendee. A sample has none. */
record Issue(Ballot ballot, String name) {}
