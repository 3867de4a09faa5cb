package vn.kiemphieu.files.sheets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import vn.kiemphieu.core.text.Language;

/** A workbook's number formats, as far as they change a value's meaning: dates, percentages and leading zeros. */
final class NumberStyles {
    private static final int MOST_STYLES = 1 << 16;
    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final Pattern ZEROS = Pattern.compile("0{2,20}");

    private record Style(boolean date, boolean percent, int digits) {}

    private final Map<Integer, Style> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private boolean from1904;

    void addFormat(int id, String code) {
        if (formats.size() < MOST_STYLES && code.length() < 256) {
            int digits = ZEROS.matcher(code).matches() ? code.length() : 0;
            formats.put(id, new Style(DateUtil.isADateFormat(id, code), code.endsWith("%"), digits));
        }
    }

    void addStyle(int format) {
        if (formatOfStyle.size() < MOST_STYLES) {
            formatOfStyle.add(format);
        }
    }

    void countDaysFrom1904(boolean from1904) {
        this.from1904 = from1904;
    }

    void put(Row row, int column, double value, int styleIndex) {
        int format = styleIndex >= 0 && styleIndex < formatOfStyle.size() ? formatOfStyle.get(styleIndex) : 0;
        Style style = formats.get(format);
        if (style == null) {
            style = new Style(DateUtil.isInternalDateFormat(format), format == 9 || format == 10, 0);
        }
        if (style.date() && value >= 1 && value < 100_000) {
            row.put(
                    column,
                    Language.VI.date(DateUtil.getLocalDateTime(value, from1904).toLocalDate()));
        } else if (style.percent()) {
            row.put(column, digits(value * 100) + "%");
        } else {
            String text = digits(value);
            row.putNumber(column, "0".repeat(Math.max(0, style.digits() - text.length())) + text);
        }
    }

    /** Past 15 digits a spreadsheet has lost the end of the number, and the exponent in the text shows that. */
    private static String digits(double value) {
        if (!(Math.abs(value) < 1e15)) {
            return Double.toString(value);
        }
        return value == Math.rint(value)
                ? Long.toString((long) value)
                : BigDecimal.valueOf(value)
                        .round(EXCEL_PRECISION)
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
