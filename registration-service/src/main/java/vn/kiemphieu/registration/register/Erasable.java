package vn.kiemphieu.registration.register;

/** A bean whose table keeps identity numbers or contacts. The erasure after a meeting calls every one. */
public interface Erasable {
    /** Blanks what is kept for this meeting, in the erasure's transaction. */
    void erase(String meeting);

    /** The table, which must have a column {@code id_number} of text. */
    String table();
}
