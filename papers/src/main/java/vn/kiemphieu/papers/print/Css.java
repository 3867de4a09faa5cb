package vn.kiemphieu.papers.print;

import java.util.LinkedHashMap;
import java.util.Map;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.PageSize;

/** A document's style sheet. Each distinct style is a class, which lays out far faster than a style attribute. */
final class Css {
    private static final String FONT = "font-family:'Liberation Serif','Times New Roman','DejaVu Sans',serif;";
    private static final String COMMON = """
            body{margin:0;color:#000;background:#fff;line-height:1.22;word-wrap:break-word}
            p,h1,h2{margin:0;font-weight:normal;orphans:2;widows:2}
            table{table-layout:fixed;border-collapse:separate;border-spacing:0}
            th{font-weight:normal}
            tr,thead{page-break-inside:avoid}
            img{display:block;margin:0 auto;image-rendering:pixelated}
            """;
    /** Margins in print come from the page; on a screen the text is shown as a sheet. */
    private static final String SCREEN = """
            @media screen{html{background:#e8e8e8}body{width:%s;margin:6mm auto;padding:%s}}
            th,td{print-color-adjust:exact}
            """;

    private final Map<String, String> classes = new LinkedHashMap<>();

    static String mm(double length) {
        return Math.round(length * 100) / 100.0 + "mm";
    }

    String classOf(String style) {
        return classes.computeIfAbsent(style, unused -> "s" + classes.size());
    }

    String sheet(Document document, boolean forBrowser) {
        PageSize size = document.size();
        String margins = String.join(" ", mm(size.margin), mm(size.margin), mm(size.bottomMargin), mm(size.leftMargin));
        StringBuilder css =
                new StringBuilder("@page{size:" + mm(size.width) + " " + mm(size.height) + ";margin:" + margins + ";");
        document.footer().ifPresent(reference -> css.append(footer(reference, document)));
        css.append("}\nbody{").append(FONT).append("}\n").append(COMMON);
        if (forBrowser) {
            css.append(SCREEN.formatted(mm(size.textWidth()), margins));
        }
        classes.forEach((style, name) ->
                css.append('.').append(name).append('{').append(style).append("}\n"));
        return css.toString();
    }

    private static String footer(String reference, Document document) {
        String style = FONT
                + "font-size:8.5pt;line-height:1.1;color:#444;vertical-align:top;padding-top:4mm;word-wrap:break-word;";
        String page = quoted(document.wording().inline(Fixed.PAGE).plain() + " ");
        return "@bottom-left{" + style + "width:" + mm(document.size().textWidth() - 34) + ";content:"
                + quoted(reference) + "}" + "@bottom-right{" + style
                + "width:34mm;text-align:right;white-space:nowrap;content:" + page
                + " counter(page) '/' counter(pages)}";
    }

    /** Whatever could end the string or the style element is escaped. */
    private static String quoted(String words) {
        StringBuilder quoted = new StringBuilder("'");
        words.codePoints().forEach(c -> {
            if (c > '~' || Character.isLetterOrDigit(c)) {
                quoted.appendCodePoint(c);
            } else {
                quoted.append('\\').append(Integer.toHexString(c)).append(' ');
            }
        });
        return quoted.append('\'').toString();
    }
}
