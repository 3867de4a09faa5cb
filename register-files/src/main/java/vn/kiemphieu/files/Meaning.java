package vn.kiemphieu.files;

/** The field that a heading names, and how surely: of two columns for one field the higher rank is taken. */
record Meaning(Field field, int rank) {
    /** Only a part of a holding, such as the deposited shares: never taken unasked. */
    static final int PART = 0;

    static final int WEAK = 1;
    static final int PLAIN = 2;

    /** Voting rights, which outrank shares held; in a list of proxies, the shares given. */
    static final int RIGHTS = 3;
}
