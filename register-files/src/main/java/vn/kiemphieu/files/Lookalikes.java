package vn.kiemphieu.files;

import java.util.List;
import java.util.regex.Pattern;

/** Decides the rows whose label does not say whether they are a holder or a total, and warns of each. */
final class Lookalikes {
    private static final Pattern ORDINAL = Pattern.compile("\\d+(\\.\\d+)*");
    private static final List<Field> PERSONAL = List.of(Field.ISSUE_DATE, Field.ADDRESS, Field.EMAIL, Field.PHONE);

    private final Field nameField;
    private final ControlTotals totals;
    private int entries;
    private boolean allNumbered = true;
    private boolean allIdentified = true;

    Lookalikes(Field nameField, ControlTotals totals) {
        this.nameField = nameField;
        this.totals = totals;
    }

    /**
     * Sees every row that would otherwise be an entry. A holder may own as much as all those above, so the sum alone
     * never makes a total: the row must also lack what the others have, or have a label that suggests one.
     *
     * @param suspect whether the label has already raised a doubt
     */
    boolean isTotal(Cells cells, long shares, boolean suspect) {
        String name = (cells.raw(Field.FAMILY_NAME) + " " + cells.raw(nameField)).strip();
        boolean identified = isIdentified(cells);
        boolean doubt = suspect;
        if (!identified && shares > 0 && !name.isEmpty()) {
            boolean numbered = isNumbered(cells);
            boolean suggests = Labels.isNameOrTotal(name);
            boolean sums = totals.holds(shares);
            boolean bare = !numbered
                    && PERSONAL.stream().allMatch(field -> cells.raw(field).isEmpty());
            boolean lacks = entries > 0 && (allNumbered || allIdentified);
            boolean sumsSeveral = sums && entries > 1;
            if (bare && (lacks ? suggests || sumsSeveral : suggests && sumsSeveral)) {
                cells.warn(nameField, Note.TAKEN_AS_TOTAL, Findings.quote(name));
                return true;
            }
            doubt |= suggests || sums || (bare && lacks && allNumbered);
        }
        if (doubt) {
            cells.warn(nameField, Note.MAY_BE_TOTAL, Findings.quote(name));
        }
        entries++;
        allNumbered = allNumbered && isNumbered(cells);
        allIdentified &= identified;
        return false;
    }

    /** A total row may give its count of holders where the identity numbers stand. */
    private boolean isIdentified(Cells cells) {
        String id = cells.raw(Field.ID_NUMBER);
        boolean counts = (id + " ").startsWith(entries + " ");
        return !cells.raw(Field.CODE).isEmpty() || (cells.isIdentified() && !counts);
    }

    /** Whether the row starts with its place in the list (STT). */
    static boolean isNumbered(Cells cells) {
        for (int column = 0; column < cells.row().width(); column++) {
            String text = cells.row().text(column);
            if (!text.isEmpty()) {
                return column != cells.layout().column(Field.SHARES)
                        && ORDINAL.matcher(text).matches();
            }
        }
        return false;
    }
}
