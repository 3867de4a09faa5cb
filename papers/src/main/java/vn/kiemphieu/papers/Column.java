package vn.kiemphieu.papers;

/** A table's column. Its width is a share of the sum of all widths, and grows if a number would not fit. */
public record Column(Text header, int width, Align align) {
    public Column {
        if (width < 1) {
            throw new IllegalArgumentException("A column's width must be positive, not " + width);
        }
    }

    public static Column text(Text header, int width) {
        return new Column(header, width, Align.LEFT);
    }

    public static Column centered(Text header, int width) {
        return new Column(header, width, Align.CENTER);
    }

    public static Column number(Text header, int width) {
        return new Column(header, width, Align.RIGHT);
    }
}
