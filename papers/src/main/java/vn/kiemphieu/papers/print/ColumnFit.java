package vn.kiemphieu.papers.print;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vn.kiemphieu.papers.Cell;
import vn.kiemphieu.papers.Column;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Text;

/** Column widths under which no number wraps: a narrow column borrows from the others, and then the type shrinks. */
record ColumnFit(List<Double> widths, double size) {
    static final double TICK_BOX = 4.5;

    private static final double PADDING = 2 * Piece.CELL_PADDING + 0.8;
    /** A figure, percentage, date or code, up to the length of the largest 64-bit number with its separators. */
    private static final int LONGEST_NUMBER = 26;

    /** An ordinary word. Longer ones may be broken. */
    private static final int LONGEST_WORD = 14;

    static ColumnFit of(Table table, double width, double size) {
        double[] needs = needs(table);
        double room = Math.max(width - PADDING * needs.length, width / 10);
        double fitted =
                Math.min(size, Math.floor(10 * room / Arrays.stream(needs).sum()) / 10);
        double shares = table.columns().stream().mapToDouble(Column::width).sum();
        double[] least = new double[needs.length];
        double[] spare = new double[needs.length];
        for (int i = 0; i < needs.length; i++) {
            least[i] = needs[i] * fitted + (width - room) / needs.length;
            spare[i] = Math.max(0, width * table.columns().get(i).width() / shares - least[i]);
        }
        double kept = (width - Arrays.stream(least).sum())
                / Math.max(Arrays.stream(spare).sum(), 1e-9);
        return new ColumnFit(
                IntStream.range(0, needs.length)
                        .mapToObj(i -> least[i] + spare[i] * kept)
                        .toList(),
                fitted);
    }

    /** In millimetres for each point of type. */
    static double widestNumber(Text text) {
        return widest(text, 0, LONGEST_NUMBER);
    }

    private static double[] needs(Table table) {
        double[] needs = table.columns().stream()
                .mapToDouble(column -> Math.max(TICK_BOX / 9, widest(column.header(), LONGEST_WORD, LONGEST_WORD)))
                .toArray();
        for (Table.Row row : table.rows()) {
            int at = 0;
            for (Cell cell : row.cells()) {
                if (cell instanceof Text text) {
                    needs[at] = Math.max(needs[at], widest(text, LONGEST_WORD, LONGEST_NUMBER));
                }
                at += cell.columns();
            }
        }
        return needs;
    }

    /** The widest of the words, and of those with a digit, that are no longer than this. */
    private static double widest(Text text, int longestWord, int longestNumber) {
        String plain = text.plain();
        double widest = 0;
        int start = 0;
        boolean number = false;
        for (int i = 0; i <= plain.length(); i++) {
            char c = i < plain.length() ? plain.charAt(i) : ' ';
            number |= c >= '0' && c <= '9';
            if (c == ' ' || c == '\n') {
                if (i - start <= (number ? longestNumber : longestWord)) {
                    widest = Math.max(widest, Fonts.boldWidth(plain.substring(start, i)));
                }
                start = i + 1;
                number = false;
            }
        }
        return widest;
    }
}
