package vn.kiemphieu.papers.sheets;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import vn.kiemphieu.papers.Text;

/** Streams an Excel workbook, a sheet at a time. No cell is ever a formula. Closing it leaves the stream open. */
public final class Spreadsheet implements Closeable {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /** Excel keeps 15 digits, so a longer number is written as text rather than rounded. */
    private static final long LARGEST_EXACT = 999_999_999_999_999L;

    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_HELD = 500;
    /** Excel would read this as the code of a character. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Workbook book;

    public Spreadsheet(OutputStream out) {
        book = new Workbook(out, "Kiemphieu", "1.0");
    }

    public <T> void sheet(String name, List<SheetColumn<T>> columns, Stream<T> rows) throws IOException {
        sheet(name, columns, rows, Text.EMPTY);
    }

    /** Ends with a row of the summed columns' totals, labelled in the first column that has none. */
    public <T> void sheet(String name, List<SheetColumn<T>> columns, Stream<T> rows, Text totalLabel)
            throws IOException {
        Worksheet sheet = book.newWorksheet(sheetName(name));
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        for (int c = 0; c < columns.size(); c++) {
            sheet.width(c, columns.get(c).width());
            text(sheet, 0, c, columns.get(c).header().plain())
                    .bold()
                    .wrapText(true)
                    .fillColor("EFEFEF")
                    .horizontalAlignment("center")
                    .verticalAlignment("center")
                    .set();
        }
        long[] sums = new long[columns.size()];
        int r = 1;
        for (Iterator<T> next = rows.iterator(); next.hasNext(); ) {
            T row = next.next();
            for (int c = 0; c < columns.size(); c++) {
                if (columns.get(c) instanceof SheetColumn.Words<T> words) {
                    text(sheet, r, c, words.value().apply(row)).set();
                } else if (columns.get(c) instanceof SheetColumn.Whole<T> whole) {
                    long value = whole.value().applyAsLong(row);
                    sums[c] = whole.totalled() ? Math.addExact(sums[c], value) : 0;
                    number(sheet, r, c, value).set();
                }
            }
            if (++r % ROWS_HELD == 0) {
                sheet.flush();
            }
        }
        totals(sheet, r, columns, sums, totalLabel);
        sheet.finish();
    }

    @Override
    public void close() throws IOException {
        book.finish();
    }

    private static <T> void totals(Worksheet sheet, int r, List<SheetColumn<T>> columns, long[] sums, Text label) {
        boolean labelled = label.isEmpty();
        for (int c = 0; c < columns.size(); c++) {
            if (columns.get(c) instanceof SheetColumn.Whole<T> whole && whole.totalled()) {
                number(sheet, r, c, sums[c]).bold().set();
            } else if (!labelled) {
                text(sheet, r, c, label.plain()).bold().set();
                labelled = true;
            }
        }
    }

    /** The format "@" keeps it text even after someone edits the cell. */
    private static StyleSetter text(Worksheet sheet, int r, int c, String words) {
        String cut = words.length() > LONGEST_TEXT ? words.substring(0, LONGEST_TEXT) : words;
        sheet.inlineString(r, c, ESCAPE.matcher(Text.of(cut).plain()).replaceAll("_x005F_"));
        return sheet.style(r, c).format("@");
    }

    private static StyleSetter number(Worksheet sheet, int r, int c, long value) {
        if (value > LARGEST_EXACT || value < -LARGEST_EXACT) {
            return text(sheet, r, c, Long.toString(value)).horizontalAlignment("right");
        }
        sheet.value(r, c, value);
        return sheet.style(r, c).format("#,##0");
    }

    /** The library shortens a name and makes it unique; these are the characters that break a reference to it. */
    private static String sheetName(String name) {
        String clean = Text.of(name)
                .plain()
                .replaceAll("['\"<>&\\n\\x{10000}-\\x{10FFFF}]", " ")
                .strip();
        return clean.isEmpty() ? "1" : clean;
    }
}
