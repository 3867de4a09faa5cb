package vn.kiemphieu.core.event;

import vn.kiemphieu.core.meeting.BoxId;

/** An event that concerns one round or poll. */
public interface AboutBox {
    BoxId box();
}
