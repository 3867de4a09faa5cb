package vn.kiemphieu.files;

/** A column that was seen, counted from 0, with its heading and its first value. The sample may be personal data. */
public record Column(int index, String header, String sample) {
    /** The letter that a spreadsheet shows. */
    public String letter() {
        return letter(index);
    }

    static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
