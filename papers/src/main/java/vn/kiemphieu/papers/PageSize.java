package vn.kiemphieu.papers;

/** A sheet with its margins, in millimetres, and the size of its ordinary type, in points. */
public enum PageSize {
    /** For minutes and reports, with room at the left for binding. */
    A4(210, 297, 26, 18, 12),
    /** For a form that should stay on one sheet, such as a ballot. */
    A4_FORM(210, 297, 16, 16, 10.5),
    A4_LANDSCAPE(297, 210, 18, 18, 12),
    A5(148, 210, 11, 11, 10.5);

    public final int width;
    public final int height;
    public final int leftMargin;
    /** At the top and the right. */
    public final int margin;
    /** Has room for two lines of footer. */
    public final int bottomMargin;

    public final double typeSize;

    PageSize(int width, int height, int leftMargin, int margin, double typeSize) {
        this.width = width;
        this.height = height;
        this.leftMargin = leftMargin;
        this.margin = margin;
        this.bottomMargin = margin + 3;
        this.typeSize = typeSize;
    }

    public int textWidth() {
        return width - leftMargin - margin;
    }
}
