package vn.kiemphieu.papers.print;

import java.util.List;
import vn.kiemphieu.papers.Align;
import vn.kiemphieu.papers.Text;

/** The few shapes that blocks are laid out as, so that all formats agree. Lengths are in mm and type is in points. */
sealed interface Piece {
    double CELL_PADDING = 1.5;
    double ROW_PADDING = 0.9;
    double BULLET_INDENT = 5;

    enum Role {
        PLAIN,
        TITLE,
        HEADING,
        BULLET
    }

    record Words(Text text, double size, Align align, double before, double after, Role role) implements Piece {
        Words(Text text, double size, Align align) {
            this(text, size, align, 0, 0, Role.PLAIN);
        }

        Words spaced(double above, double below) {
            return new Words(text, size, align, above, below, role);
        }

        Words as(Role other) {
            return new Words(text, size, align, before, after, other);
        }

        boolean staysWithNext() {
            return role == Role.TITLE || role == Role.HEADING;
        }
    }

    enum Frame {
        /** Only arranges its slots. */
        NONE,
        RULED,
        /** Not ruled, never split, and never first on a page. */
        CLOSING
    }

    record Grid(List<Double> widths, Frame frame, List<Row> rows, double before, double after) implements Piece {}

    enum Part {
        HEADER,
        BODY,
        TOTAL
    }

    record Row(Part part, List<Slot> slots) {
        static Row of(Slot... slots) {
            return new Row(Part.BODY, List.of(slots));
        }
    }

    record Slot(int span, List<Piece> pieces) {
        static Slot of(Piece... pieces) {
            return new Slot(1, List.of(pieces));
        }
    }

    enum Outline {
        SOLID,
        FAINT,
        RULE,
        DOTTED_RULE
    }

    /** A centred box, or only its lower edge. */
    record Box(double width, double height, Outline outline, Words label) implements Piece {
        Box(double width, double height, Outline outline) {
            this(width, height, outline, new Words(Text.EMPTY, 1, Align.CENTER));
        }
    }

    /** A centred PNG, in Base64. */
    record Picture(String png, double width, double height) implements Piece {}

    record NewPage() implements Piece {}

    /** All that a format has to write. */
    interface Writer {
        void words(Words words);

        void grid(Grid grid);

        void box(Box box);

        void picture(Picture picture);

        void newPage();

        default void piece(Piece piece) {
            if (piece instanceof Words words) {
                words(words);
            } else if (piece instanceof Grid grid) {
                grid(grid);
            } else if (piece instanceof Box box) {
                box(box);
            } else if (piece instanceof Picture picture) {
                picture(picture);
            } else {
                newPage();
            }
        }
    }
}
