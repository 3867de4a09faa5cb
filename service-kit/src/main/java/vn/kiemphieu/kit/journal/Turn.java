package vn.kiemphieu.kit.journal;

/**
 * One command's turn at a meeting, with no other command running. It is inside a transaction, so what it writes to
 * tables after recording commits with its events. Refuse before recording: throwing later undoes everything too, but
 * costs a reload of the meeting. A command may be run again after such a reload, so it must change nothing else.
 */
public interface Turn<S> extends Recorder {
    S state();

    /** The acting account. */
    String actor();
}
