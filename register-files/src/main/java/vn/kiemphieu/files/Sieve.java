package vn.kiemphieu.files;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import vn.kiemphieu.files.sheets.Row;

/** Separates a table's entries from its totals, section headings, repeated headers and signatures. */
final class Sieve {
    private static final Pattern COUNT = Pattern.compile("[1-9][\\d.,]{0,6}( .*)?");
    private static final Pattern ACCENTED_TOTAL = Pattern.compile("(?iu)(cộng|tổng|total|sub-?total|sum)([ :(].*)?");

    private static final Pattern SECTION_NUMBER = Pattern.compile("([IVX]+|[A-E])([.)/ -].*)?|\\d\\. .*");

    private final Form form;
    private final Header header;
    private final ControlTotals totals;
    private final Set<String> pageHead = new HashSet<>();
    private final Lookalikes lookalikes;
    private int entries;
    private boolean suspect;
    private boolean afterTotal;

    Sieve(Form form, Header header, ControlTotals totals) {
        this.form = form;
        this.header = header;
        this.totals = totals;
        lookalikes = new Lookalikes(form.nameField(), totals);
    }

    /** A row in doubt counts as an entry, so that it is read or refused rather than dropped. */
    boolean isEntry(Cells cells) {
        Row row = cells.row();
        long shares = Shares.of(row, cells.layout().column(Field.SHARES));
        String name = cells.raw(form.nameField());
        boolean plain = Words.isText(name)
                && cells.isIdentified()
                && (shares != Shares.UNREADABLE || form == Form.PROXIES)
                && !Labels.mayBeTotal(name);
        if (row.number() <= header.lastRow()) {
            pageHead.add(printOf(row));
            if (plain && row.number() < header.firstRow()) {
                cells.warn(form.nameField(), Note.ABOVE_HEADER);
            }
            return false;
        }
        boolean numbering = !plain && !name.isEmpty() && Labels.numbersColumns(row);
        suspect = false;
        if (!plain && (numbering || isSum(cells, name, shares) || isFiller(cells, name, shares))) {
            return false;
        } else if (lookalikes.isTotal(cells, shares, suspect)) {
            check(cells, Words.of(name), shares);
            return false;
        }
        entries++;
        afterTotal = false;
        return true;
    }

    private boolean isSum(Cells cells, String name, long shares) {
        Row row = cells.row();
        String label = "";
        for (int column = 0; column < row.width() && label.isEmpty(); column++) {
            label = Words.isText(row.text(column)) ? row.text(column) : "";
        }
        String words = Words.of(label);
        if (isTotal(cells, name, label, words, shares) && !pageHead.contains(printOf(row))) {
            check(cells, words, shares);
            return true;
        } else if (cells.isIdentified() || !Labels.isSection(words)) {
            return false;
        }
        // With shares beside it, "Tổ chức A" is a holder unless it is numbered as a section is.
        if (shares > 0
                && !name.isEmpty()
                && !SECTION_NUMBER.matcher(row.texts().get(0)).matches()) {
            suspect = true;
            return false;
        }
        totals.heading(row.number(), Math.max(0, shares));
        return true;
    }

    /** The label is the row's first text, in whichever column. */
    private boolean isTotal(Cells cells, String name, String label, String words, long shares) {
        boolean identified = cells.isIdentified();
        if (name.isEmpty()) {
            return label.isEmpty() ? !identified && shares > 0 && totals.holds(shares) : Labels.startsAsTotal(words);
        } else if (label.equals(cells.raw(Field.FAMILY_NAME))) {
            String whole = label + " " + name;
            return !identified && saysTotal(whole) && !Labels.isNameOrTotal(whole);
        } else if (!label.equals(name)) {
            return !identified
                    && (saysTotal(label) || (cells.raw(Field.FAMILY_NAME).isEmpty() && saysTotal(name)));
        } else if (!Labels.startsAsTotal(words)
                || !Labels.isAccentedAsTotal(name)
                || (shares > 0 && Labels.isNameOrTotal(name))) {
            return false;
        } else if (identified) {
            // A total row may give its count of holders where the identity numbers stand.
            boolean counts = cells.raw(Field.CODE).isEmpty()
                    && COUNT.matcher(cells.raw(Field.ID_NUMBER)).matches();
            return Labels.isGrandTotal(words) || (counts && Labels.isTotal(words));
        } else if (Labels.isTotal(words)) {
            return true;
        } else if (Lookalikes.isNumbered(cells) || !ACCENTED_TOTAL.matcher(name).matches()) {
            return false;
        } else if (name.contains(":") || (entries > 1 && totals.holds(shares))) {
            return true;
        }
        suspect = true;
        return false;
    }

    private static boolean saysTotal(String text) {
        return Labels.isTotal(Words.of(text)) && Labels.isAccentedAsTotal(text);
    }

    private void check(Cells cells, String words, long shares) {
        afterTotal = true;
        boolean countsEntries = shares == entries && (words.endsWith("co dong") || words.endsWith("holders"));
        if (shares != Shares.UNREADABLE && !countsEntries) {
            totals.total(cells.row().number(), shares, Labels.isGrandTotal(words));
            return;
        }
        totals.markBreak();
        if (!countsEntries && cells.layout().has(Field.SHARES)) {
            cells.warn(Field.SHARES, Note.TOTAL_UNCHECKED);
        }
    }

    private boolean isFiller(Cells cells, String name, long shares) {
        Row row = cells.row();
        boolean identified = cells.isIdentified();
        if (shares != Shares.UNREADABLE) {
            boolean blank = name.isEmpty() && !identified;
            return blank && (shares == 0 || Labels.isSignature(row));
        } else if (pageHead.contains(printOf(row))) {
            return true;
        } else if (identified && (row.filled() > 1 || form == Form.PROXIES)) {
            return false;
        } else if (row.filled() > 1 && new Header(List.of(row), form).isComplete(form)) {
            cells.findings().problem(row.number(), Mapping.NO_COLUMN, Note.SECOND_HEADER.with());
            return true;
        }
        boolean signature = Labels.isSignature(row);
        afterTotal |= signature;
        String written = cells.raw(Field.SHARES);
        boolean hasFigure = Words.hasDigit(written) && !Words.isText(written);
        boolean hasMore =
                !written.isEmpty() || Lookalikes.isNumbered(cells) || (form == Form.PROXIES && row.filled() > 1);
        if (!signature && (hasFigure || (!afterTotal && !name.isEmpty() && hasMore))) {
            return false;
        } else if (!signature && (identified || (!name.isEmpty() && !afterTotal))) {
            cells.findings().warn(row.number(), Mapping.NO_COLUMN, Note.ROW_SKIPPED);
        }
        totals.markBreak();
        return true;
    }

    /** What a row looks like, to know it again at the top of the next page. */
    private static String printOf(Row row) {
        StringBuilder print = new StringBuilder();
        for (int column = 0; column < row.width(); column++) {
            if (!row.text(column).isEmpty()) {
                print.append(column)
                        .append(':')
                        .append(Accents.fold(row.text(column)))
                        .append('\n');
            }
        }
        return print.toString();
    }
}
