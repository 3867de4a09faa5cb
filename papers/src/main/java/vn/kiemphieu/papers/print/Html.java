package vn.kiemphieu.papers.print;

import java.util.Locale;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.Text;

/** Writes a document as one page of HTML that needs no other file. It is also XML, which the PDF renderer reads. */
final class Html implements Piece.Writer {
    private static final int LONG_TABLE = 12;
    private static final String LINE = "0.5pt solid #000;";

    private final Css css = new Css();
    private final StringBuilder out = new StringBuilder();
    private int endOfLongTable = -1;

    private Html() {}

    static String of(Document document, boolean forBrowser) {
        Html html = new Html();
        Layout.of(document).forEach(html::piece);
        return "<!DOCTYPE html>\n<html lang=\"" + document.wording().language().tag()
                + "\"><head><meta charset=\"UTF-8\"/>"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\"/>"
                + "<title>" + escaped(document.name()) + "</title><style>\n" + html.css.sheet(document, forBrowser)
                + "</style></head><body>\n" + html.out + "</body></html>\n";
    }

    @Override
    public void picture(Piece.Picture picture) {
        out.append("<img alt=\"\" class=\"").append(css.classOf(size(picture.width(), picture.height())));
        out.append("\" src=\"data:image/png;base64,").append(picture.png()).append("\"/>");
    }

    @Override
    public void newPage() {
        open("div", "page-break-before:always;");
        out.append("</div>");
    }

    @Override
    public void words(Piece.Words words) {
        String tag =
                switch (words.role()) {
                    case TITLE -> "h1";
                    case HEADING -> "h2";
                    case PLAIN, BULLET -> "p";
                };
        String style = type(words) + "padding:" + Css.mm(words.before()) + " 0 " + Css.mm(words.after()) + " 0;";
        if (words.staysWithNext()) {
            style += "page-break-after:avoid;page-break-inside:avoid;";
        }
        if (words.role() == Piece.Role.BULLET) {
            String indent = Css.mm(Piece.BULLET_INDENT);
            open(tag, style + "margin-left:" + indent + ";");
            open("span", "display:inline-block;text-align:center;width:" + indent + ";margin-left:-" + indent + ";");
            out.append("-</span>");
        } else {
            open(tag, style);
        }
        text(words.text());
        out.append("</").append(tag).append(">\n");
    }

    /** The renderer draws bare words before those in an element, which would garble a line that is copied or read aloud. */
    private void text(Text text) {
        boolean styled = text.runs().stream().anyMatch(run -> run.bold() || run.italic());
        for (Text.Run run : text.runs()) {
            boolean span = styled && !run.bold() && !run.italic();
            out.append(span ? "<span>" : "").append(run.bold() ? "<b>" : "").append(run.italic() ? "<i>" : "");
            out.append(escaped(run.words()).replace("\n", "<br/>"));
            out.append(run.italic() ? "</i>" : "")
                    .append(run.bold() ? "</b>" : "")
                    .append(span ? "</span>" : "");
        }
    }

    @Override
    public void box(Piece.Box box) {
        String border =
                switch (box.outline()) {
                    case SOLID -> "border:0.75pt solid #000;";
                    case FAINT -> "border:0.5pt solid #bbb;color:#666;";
                    case RULE -> "border-bottom:0.75pt solid #000;";
                    case DOTTED_RULE -> "border-bottom:0.75pt dotted #000;";
                };
        open(
                "div",
                size(box.width(), box.height()) + border
                        + "box-sizing:border-box;margin:0 auto;page-break-inside:avoid;");
        if (!box.label().text().isEmpty()) {
            words(box.label().spaced(box.height() * 0.4, 0));
        }
        out.append("</div>");
    }

    @Override
    public void grid(Piece.Grid grid) {
        boolean headed = !grid.rows().isEmpty() && grid.rows().get(0).part() == Piece.Part.HEADER;
        String style = "width:"
                + Css.mm(grid.widths().stream().mapToDouble(Double::doubleValue).sum()) + ";margin:"
                + Css.mm(grid.before()) + " 0 " + Css.mm(grid.after()) + " 0;";
        if (grid.frame() == Piece.Frame.CLOSING) {
            // To keep them together the renderer would move a whole table, and leave a page nearly empty.
            style += "page-break-inside:avoid;" + (out.length() == endOfLongTable ? "" : "page-break-before:avoid;");
        } else if (grid.frame() == Piece.Frame.RULED && grid.rows().size() <= LONG_TABLE) {
            style += "page-break-inside:avoid;";
        }
        open("table", headed ? style + "-fs-table-paginate:paginate;" : style);
        out.append("<colgroup>");
        grid.widths()
                .forEach(width -> out.append("<col class=\"")
                        .append(css.classOf("width:" + Css.mm(width)))
                        .append("\"/>"));
        out.append("</colgroup>").append(headed ? "<thead>" : "<tbody>");
        for (int i = 0; i < grid.rows().size(); i++) {
            row(grid.rows().get(i), grid.frame(), i == 0);
            out.append(headed && i == 0 ? "</thead><tbody>" : "");
        }
        out.append("</tbody></table>\n");
        if (grid.rows().size() > LONG_TABLE) {
            endOfLongTable = out.length();
        }
    }

    /** Each cell draws its own right and lower edge, since collapsed borders are slow to lay out. */
    private void row(Piece.Row row, Piece.Frame frame, boolean first) {
        String style = "vertical-align:top;padding:0;";
        String edge = "";
        if (frame == Piece.Frame.RULED) {
            style = "vertical-align:middle;padding:" + Css.mm(Piece.ROW_PADDING) + " " + Css.mm(Piece.CELL_PADDING)
                    + ";border-right:" + LINE + "border-bottom:" + LINE + (first ? "border-top:" + LINE : "")
                    + (row.part() == Piece.Part.HEADER ? "background:#efefef;" : "");
            edge = "border-left:" + LINE;
        }
        open("tr", row.part() == Piece.Part.TOTAL ? "page-break-before:avoid;" : "");
        for (Piece.Slot slot : row.slots()) {
            slot(slot, row.part() == Piece.Part.HEADER ? "th" : "td", style + edge, frame == Piece.Frame.RULED);
            edge = "";
        }
        out.append("</tr>\n");
    }

    private void slot(Piece.Slot slot, String tag, String style, boolean ruled) {
        String start = slot.span() == 1 ? tag : tag + " colspan=\"" + slot.span() + "\"";
        if (ruled
                && slot.pieces().size() == 1
                && slot.pieces().get(0) instanceof Piece.Words words
                && words.before() == 0) {
            // Without a paragraph in each cell, a long table has half the boxes.
            open(start, style + type(words));
            text(words.text());
        } else {
            open(start, style);
            slot.pieces().forEach(this::piece);
        }
        out.append("</").append(tag).append('>');
    }

    private void open(String tag, String style) {
        out.append('<').append(tag);
        if (!style.isEmpty()) {
            out.append(" class=\"").append(css.classOf(style)).append('"');
        }
        out.append('>');
    }

    private static String type(Piece.Words words) {
        return "font-size:" + Math.floor(words.size() * 10) / 10 + "pt;text-align:"
                + words.align().name().toLowerCase(Locale.ROOT) + ";";
    }

    private static String size(double width, double height) {
        return "width:" + Css.mm(width) + ";height:" + Css.mm(height) + ";";
    }

    private static String escaped(String words) {
        return words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
