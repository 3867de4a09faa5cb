package vn.kiemphieu.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.files.sheets.Book;
import vn.kiemphieu.files.sheets.FileFault;
import vn.kiemphieu.files.sheets.Row;
import vn.kiemphieu.files.sheets.Rows;

/** The sheet that holds the list, with its header and its first rows. */
record Table(Book.Sheet sheet, Header header, List<Row> top) {
    private static final int TOP_ROWS = 100;

    /** Null, with a problem, if no one sheet can be chosen. */
    static @Nullable Table choose(Book book, Form form, Mapping mapping, Findings findings) throws IOException {
        List<Book.Sheet> sheets = book.sheets();
        String wanted = mapping.sheet();
        if (wanted != null && !wanted.isEmpty() && book.encoding() == null) {
            for (Book.Sheet sheet : sheets) {
                if (sheet.name().equals(wanted)) {
                    return peek(book, sheet, form, mapping);
                }
            }
            findings.problem(Note.NO_SUCH_SHEET.with(Findings.quote(wanted), names(sheets)));
            return null;
        }
        Table best = null;
        List<Book.Sheet> filled = new ArrayList<>();
        List<Book.Sheet> lists = new ArrayList<>();
        for (Book.Sheet sheet : sheets) {
            Table table = peek(book, sheet, form, mapping);
            if (!table.top.isEmpty()) {
                filled.add(sheet);
                best = best == null || table.likelihood(form) > best.likelihood(form) ? table : best;
            }
            if (table.isList(form) && !sheet.hidden()) {
                lists.add(sheet);
            }
        }
        if (best == null || lists.size() > 1) {
            findings.problem(best == null ? FileFault.EMPTY_FILE.with() : Note.SEVERAL_SHEETS.with(names(lists)));
            return null;
        }
        filled.remove(best.sheet);
        if (!filled.isEmpty()) {
            findings.warnOfFile(Note.SHEET_NOT_READ, best.sheet.name(), names(filled));
        }
        return best;
    }

    private static Table peek(Book book, Book.Sheet sheet, Form form, Mapping mapping) throws IOException {
        List<Row> top = new ArrayList<>();
        try (Rows rows = book.rows(sheet)) {
            for (Row row = rows.next(); row != null && top.size() < TOP_ROWS; row = rows.next()) {
                top.add(row);
            }
        }
        return new Table(sheet, Header.find(top, form, mapping.headerRow()), top);
    }

    static List<String> names(List<Book.Sheet> sheets) {
        return sheets.stream().map(Book.Sheet::name).toList();
    }

    private boolean isList(Form form) {
        return header.isComplete(form) && top.get(top.size() - 1).number() > header.lastRow();
    }

    private int likelihood(Form form) {
        return (sheet.hidden() ? 0 : 2000)
                + (isList(form) ? 1000 : 0)
                + header.meanings().size();
    }

    /** The column and the unheaded columns of figures to its right, which a merged heading may cover as well. */
    List<Integer> figuresUnder(int column, int end) {
        List<Row> entries = top.stream()
                .filter(row -> row.number() > header.lastRow() && Shares.of(row, column) != Shares.UNREADABLE)
                .toList();
        return IntStream.range(column, end)
                .takeWhile(other -> other == column || header.heading(other).isEmpty())
                .filter(other -> entries.stream()
                                        .filter(row -> Shares.of(row, other) != Shares.UNREADABLE)
                                        .count()
                                * 2
                        > entries.size())
                .boxed()
                .toList();
    }

    List<Column> columns() {
        List<Row> entries = top.stream()
                .filter(row -> row.number() > header.lastRow() && row.filled() > 1 && !Labels.numbersColumns(row))
                .toList();
        int width = entries.stream().mapToInt(Row::width).reduce(header.width(), Math::max);
        return IntStream.range(0, width)
                .mapToObj(index -> new Column(index, header.heading(index), sample(entries, index)))
                .filter(column -> !column.header().isEmpty() || !column.sample().isEmpty())
                .toList();
    }

    private static String sample(List<Row> entries, int index) {
        return entries.stream()
                .map(row -> Findings.quote(row.text(index)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
