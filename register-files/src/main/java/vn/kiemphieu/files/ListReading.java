package vn.kiemphieu.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import vn.kiemphieu.files.sheets.Book;
import vn.kiemphieu.files.sheets.Row;
import vn.kiemphieu.files.sheets.Rows;
import vn.kiemphieu.files.sheets.UnreadableFile;

/** One reading of one file: what the register and the list of proxy letters have in common. */
final class ListReading {
    static final int MOST_ENTRIES = 2_000_000;

    private final Form form;
    private final Entries entries;
    private final Findings findings = new Findings();
    private final ControlTotals totals = new ControlTotals();
    private Mapping mapping;
    private List<String> sheets = List.of();
    private List<Column> columns = List.of();
    private int count;

    ListReading(Form form, Mapping mapping, Entries entries) {
        this.form = form;
        this.mapping = mapping;
        this.entries = entries;
    }

    Summary read(Path file) throws IOException {
        try (Book book = Book.open(file, mapping.encoding(), form::isHeading)) {
            sheets = book.encoding() == null ? Table.names(book.sheets()) : List.of();
            Table table = Table.choose(book, form, mapping, findings);
            if (table != null) {
                read(book, table);
            }
        } catch (UnreadableFile refusal) {
            findings.problem(refusal.row(), Mapping.NO_COLUMN, refusal.reason());
        }
        if (count == 0 && findings.problemCount() == 0) {
            findings.problem(Note.NO_ROWS.with());
        }
        totals.finish();
        boolean sound = findings.problemCount() == 0;
        return new Summary(
                count,
                totals.sum(),
                sheets,
                columns,
                mapping,
                findings.warnings(),
                findings.problems(),
                findings.problemCount(),
                sound ? totals.mismatches() : List.of(),
                sound ? totals.mismatchCount() : 0);
    }

    private void read(Book book, Table table) throws IOException {
        Header header = table.header();
        Charset encoding = book.encoding();
        if (encoding != null && mapping.encoding() == null && !encoding.name().startsWith("UTF")) {
            findings.warnOfFile(Note.ENCODING_ASSUMED);
        }
        columns = table.columns();
        Layout layout = new Layout(form, header, columns, mapping.columns(), findings);
        if (layout.has(Field.SHARES) && !mapping.columns().containsKey(Field.SHARES)) {
            int end = encoding == null ? Row.MOST_COLUMNS : header.width();
            List<Integer> figures = table.figuresUnder(layout.column(Field.SHARES), end);
            if (figures.size() > 1) {
                layout.doubt(Field.SHARES, figures);
            }
        }
        mapping = new Mapping(
                layout.columns(),
                encoding == null ? table.sheet().name() : null,
                header.firstRow(),
                encoding == null ? null : encoding.name());
        if (findings.problemCount() == 0) {
            stream(book, table, layout);
        }
    }

    private void stream(Book book, Table table, Layout layout) throws IOException {
        Header header = table.header();
        Sieve sieve = new Sieve(form, header, totals);
        SplitShares split = new SplitShares(table, layout);
        int taken = 0;
        try (Rows rows = book.rows(table.sheet())) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                Cells cells = new Cells(row, layout, findings);
                if (!sieve.isEntry(cells)) {
                    continue;
                }
                if (++taken > MOST_ENTRIES) {
                    findings.problem(Note.TOO_MANY_HOLDERS.with(MOST_ENTRIES));
                    return;
                } else if (totals.sum() + Shares.of(row, layout.column(Field.SHARES)) > Shares.MOST) {
                    cells.problem(
                            Field.SHARES, Note.TOO_MANY_SHARES, Findings.quote(cells.raw(Field.SHARES)), Shares.MOST);
                    return;
                } else if (book.encoding() != null && header.width() > 0 && overflows(cells, header.width())) {
                    findings.problem(
                            row.number(), Mapping.NO_COLUMN, Note.EXTRA_CELLS.with(row.width(), header.width()));
                } else if (!book.isCommaSeparated() || !split.refuses(cells)) {
                    take(cells);
                }
            }
        }
    }

    private void take(Cells cells) {
        long shares = entries.take(cells);
        if (shares != Entries.NONE) {
            count++;
            totals.add(shares);
            if (cells.row().hidden()) {
                findings.warn(cells.row().number(), Mapping.NO_COLUMN, Note.HIDDEN_ROW);
            }
        }
    }

    /** An unquoted separator, as in 18,600, shifts the cells after it and would be read as 18 shares. */
    private static boolean overflows(Cells cells, int width) {
        Row row = cells.row();
        if (row.width() <= width) {
            return false;
        }
        String next = row.text(cells.layout().column(Field.SHARES) + 1);
        return (cells.raw(Field.SHARES).length() <= 3 && next.length() == 3 && Words.allDigits(next))
                || IntStream.range(width, row.width())
                        .anyMatch(column -> !row.text(column).isEmpty());
    }
}
