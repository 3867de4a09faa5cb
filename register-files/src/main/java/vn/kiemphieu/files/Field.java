package vn.kiemphieu.files;

import vn.kiemphieu.core.text.Phrase;

/** What a column means. In a list of proxy letters the plain fields are those of the holder who gives the proxy. */
public enum Field implements Phrase {
    CODE(64),
    NAME(300),
    /** Where the family name has a column of its own, it is put before {@link #NAME}. */
    FAMILY_NAME(100),
    ID_NUMBER(64),
    ISSUE_DATE(64),
    ADDRESS(500),
    EMAIL(254),
    PHONE(100),
    SHARES(40),
    PROXY_NAME(300),
    PROXY_ID_NUMBER(64),
    PROXY_CODE(64);

    private final int longest;

    Field(int longest) {
        this.longest = longest;
    }

    /** The most characters that a value may have. */
    public int longest() {
        return longest;
    }
}
