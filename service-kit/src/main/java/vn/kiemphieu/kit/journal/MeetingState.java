package vn.kiemphieu.kit.journal;

import vn.kiemphieu.core.event.Recorded;

/** What a service knows of one meeting: a fold of its journal, held in memory and rebuilt from it at any time. */
public interface MeetingState {
    /** Streams interleave in any order, so an event may come before the one in another stream that it cites. */
    void apply(Recorded recorded);

    /** Records whatever the events received so far call for. It runs in the transaction that stores them. */
    default void react(Recorder recorder) {}
}
