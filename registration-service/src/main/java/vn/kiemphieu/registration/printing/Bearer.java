package vn.kiemphieu.registration.printing;

import vn.kiemphieu.core.meeting.Attendee;

/** An attendee as a paper names them. */
record Bearer(String code, String name, long ownShares, long proxyShares) {
    static Bearer of(Attendee attendee) {
        String holder = attendee.holder();
        long own = holder == null ? 0 : attendee.sharesOf(holder);
        return new Bearer(attendee.code(), attendee.name(), own, attendee.shares() - own);
    }

    long shares() {
        return ownShares + proxyShares;
    }
}
