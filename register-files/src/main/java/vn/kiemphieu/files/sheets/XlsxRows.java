package vn.kiemphieu.files.sheets;

import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The rows of one .xlsx sheet. A formula gives the value that was saved with it. */
final class XlsxRows extends Rows {
    private final Xml xml;
    private final SharedStrings strings;
    private final NumberStyles styles;

    XlsxRows(Xml xml, SharedStrings strings, NumberStyles styles) {
        this.xml = xml;
        this.strings = strings;
        this.styles = styles;
    }

    @Override
    @Nullable
    Row parse() throws IOException, XMLStreamException {
        for (String tag = xml.next(0); tag != null; tag = xml.next(0)) {
            if (tag.equals("row") && xml.depth() == 3) {
                return row();
            }
        }
        return null;
    }

    private Row row() throws IOException, XMLStreamException {
        Row row = new Row(xml.number("r", reached() + 1), xml.flag("hidden"));
        int within = xml.depth();
        int column = -1;
        for (String tag = xml.next(within); tag != null; tag = xml.next(within)) {
            if (tag.equals("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : columnOf(reference);
                cell(row, column);
            }
        }
        return row;
    }

    private void cell(Row row, int column) throws IOException, XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String value = "";
        String formula = null;
        int within = xml.depth();
        for (String tag = xml.next(within); tag != null; tag = xml.next(within)) {
            switch (tag) {
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText();
                case "f" -> formula = xml.text();
                default -> {}
            }
        }
        if (value.isEmpty()) {
            // A formula that was never calculated must not pass for an empty cell.
            row.put(column, formula == null || type.equals("str") ? "" : "=" + formula);
            return;
        }
        switch (type) {
            case "s" -> row.put(column, strings.get(Integer.parseInt(value.strip())));
            case "", "n" -> styles.put(row, column, Double.parseDouble(value), style);
            case "b" -> row.put(column, value.equals("0") ? "FALSE" : "TRUE");
            default -> row.put(column, value);
        }
    }

    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + (reference.charAt(i) & 31);
        }
        return column - 1;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
