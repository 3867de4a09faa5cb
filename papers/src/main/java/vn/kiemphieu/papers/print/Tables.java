package vn.kiemphieu.papers.print;

import java.util.ArrayList;
import java.util.List;
import vn.kiemphieu.papers.Align;
import vn.kiemphieu.papers.Block;
import vn.kiemphieu.papers.Cell;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Text;

/** Sets tables and lists of facts. */
final class Tables {
    /** Word and browsers may use a slightly wider font. */
    private static final double SLACK = 1.1;

    private static final double AFTER_LABEL = 2.5;

    private Tables() {}

    static Piece ruled(Table table, double width, double size, double space) {
        ColumnFit fit = ColumnFit.of(table, width, size);
        List<Piece.Row> rows = new ArrayList<>();
        if (table.columns().stream().anyMatch(column -> !column.header().isEmpty())) {
            rows.add(new Piece.Row(
                    Piece.Part.HEADER,
                    table.columns().stream()
                            .map(column -> Piece.Slot.of(
                                    new Piece.Words(column.header().bold(), fit.size(), Align.CENTER)))
                            .toList()));
        }
        for (Table.Row row : table.rows()) {
            List<Piece.Slot> slots = new ArrayList<>();
            int at = 0;
            for (Cell cell : row.cells()) {
                Piece piece = piece(
                        cell,
                        row.total(),
                        table.columns().get(at).align(),
                        fit.widths().get(at),
                        fit.size());
                slots.add(new Piece.Slot(cell.columns(), List.of(piece)));
                at += cell.columns();
            }
            rows.add(new Piece.Row(row.total() ? Piece.Part.TOTAL : Piece.Part.BODY, slots));
        }
        return new Piece.Grid(fit.widths(), Piece.Frame.RULED, rows, space / 2, 1.5 * space);
    }

    /** Labels take the width that they need, up to a limit that leaves every number whole. */
    static Piece facts(List<Block.Fact> facts, double width, double size, double space) {
        double label = 0;
        double value = 0;
        double number = 0;
        List<Piece.Row> rows = new ArrayList<>();
        for (Block.Fact fact : facts) {
            Text name = withColon(fact.label());
            label = Math.max(label, Fonts.width(name, size) * SLACK + AFTER_LABEL);
            value = Math.max(value, Fonts.width(fact.value(), size) + 1);
            number = Math.max(number, ColumnFit.widestNumber(fact.value()) * size + 1);
            rows.add(Piece.Row.of(
                    Piece.Slot.of(new Piece.Words(name, size, Align.LEFT).spaced(0, space / 2)),
                    Piece.Slot.of(),
                    Piece.Slot.of(new Piece.Words(fact.value(), size, Align.LEFT).spaced(0, space / 2))));
        }
        double most = Math.min(Math.max(width * 0.45, width - value), width - number);
        double left = Math.min(label, Math.max(most, width * 0.15));
        return new Piece.Grid(
                List.of(left - AFTER_LABEL, AFTER_LABEL, width - left), Piece.Frame.NONE, rows, 0, space / 2);
    }

    static Text withColon(Text label) {
        return label.isEmpty() || label.plain().endsWith(":") ? label : label.plus(":");
    }

    private static Piece piece(Cell cell, boolean total, Align align, double width, double size) {
        if (cell instanceof Text text) {
            return new Piece.Words(total ? text.bold() : text, size, align);
        } else if (cell instanceof Cell.Span span) {
            return new Piece.Words(total ? span.text().bold() : span.text(), size, total ? Align.CENTER : Align.LEFT);
        }
        return cell == Cell.Box.TICK
                ? new Piece.Box(ColumnFit.TICK_BOX, ColumnFit.TICK_BOX, Piece.Outline.SOLID)
                : new Piece.Box(width - 2 * Piece.CELL_PADDING - 1, 6.5, Piece.Outline.SOLID);
    }
}
