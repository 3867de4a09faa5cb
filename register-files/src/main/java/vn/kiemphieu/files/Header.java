package vn.kiemphieu.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.files.sheets.Row;

/** The one to three rows that head a table, with what each column means. */
final class Header {
    private static final int DEEPEST = 3;
    private static final Predicate<String> SUBHEADING =
            Words.any("luu ky|tong( cong)?|cong|total|so luong|t[yi] le|(un)?deposited|noi cap|ngay cap");

    private final List<Row> rows;
    private final List<String> headings = new ArrayList<>();
    private final Map<Integer, Meaning> meanings = new TreeMap<>();

    Header(List<Row> rows, Form form) {
        this.rows = rows;
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        String[] above = new String[rows.size()];
        Arrays.fill(above, "");
        boolean afterProxyName = false;
        for (int column = 0; column < width; column++) {
            List<String> parts = parts(column, above);
            headings.add(String.join(" / ", parts));
            Meaning meaning = meaning(parts, form, afterProxyName);
            if (meaning != null) {
                meanings.put(column, meaning);
                afterProxyName =
                        meaning.field() == Field.PROXY_NAME || (afterProxyName && meaning.field() != Field.NAME);
            }
        }
    }

    /** A merged cell holds its text in its first column only, so a heading reaches right over its subheadings. */
    private List<String> parts(int column, String[] above) {
        int deepest = -1;
        for (int level = 0; level < rows.size(); level++) {
            String text = rows.get(level).text(column);
            if (!text.isEmpty()) {
                Arrays.fill(above, level, above.length, "");
                above[level] = text;
                deepest = level;
            }
        }
        return Arrays.stream(above, 0, deepest + 1)
                .filter(part -> !part.isEmpty())
                .distinct()
                .toList();
    }

    private static @Nullable Meaning meaning(List<String> parts, Form form, boolean afterProxyName) {
        Meaning whole = form.meaning(String.join(" ", parts), afterProxyName);
        if (parts.size() < 2) {
            return whole;
        }
        String last = parts.get(parts.size() - 1);
        String words = Words.of(last);
        if (words.contains("noi cap") || words.contains("place") || words.startsWith("loai")) {
            return null;
        }
        // Under a heading that only groups columns, such as "Thông tin cổ đông", the subheading says it all.
        return whole == null && Words.of(parts.get(0)).matches("(thong tin )?co dong|.*holder (information|details)")
                ? form.meaning(last, afterProxyName)
                : whole;
    }

    /** The first header with all that the form needs; failing that the likeliest, so that its columns can be shown. */
    static Header find(List<Row> top, Form form, @Nullable Integer chosenRow) {
        Header best = new Header(List.of(), form);
        for (int i = 0; i < top.size(); i++) {
            Row row = top.get(i);
            if (chosenRow != null) {
                if (row.number() == chosenRow) {
                    return startingAt(top, i, form);
                }
            } else if (row.filled() >= 2 && (isWordsOnly(row) || new Header(List.of(row), form).isComplete(form))) {
                Header header = startingAt(top, i, form);
                if (header.isComplete(form) && header.strength() >= best.strength()) {
                    return header;
                } else if (best.rows.isEmpty() || header.strength() > best.strength()) {
                    best = header;
                }
            }
        }
        int first = best.firstRow();
        boolean underEntries =
                top.stream().anyMatch(row -> row.number() < first && row.filled() >= 2 && !isWordsOnly(row));
        return best.meanings.isEmpty() && underEntries ? new Header(List.of(), form) : best;
    }

    private static Header startingAt(List<Row> top, int first, Form form) {
        int end = first + 1;
        while (end < top.size() && end - first < DEEPEST && continues(top.get(end - 1), top.get(end), form)) {
            end++;
        }
        Header header = new Header(top.subList(first, end), form);
        if (end > first + 1) {
            // A letterhead right above a header that stands by itself is no part of it.
            Header below = startingAt(top, first + 1, form);
            if (below.isComplete(form)
                    && below.strength() >= header.strength()
                    && top.get(first).texts().stream().noneMatch(form::isHeading)) {
                return below;
            }
        }
        return header;
    }

    private static boolean continues(Row above, Row row, Form form) {
        // Across empty rows only subheadings are joined: a letterhead and its header stay apart.
        boolean next = row.number() == above.number() + 1
                || (new Header(List.of(above), form).isComplete(form)
                        && !new Header(List.of(row), form).isComplete(form));
        return next
                && isWordsOnly(row)
                && row.texts().stream()
                                .filter(text -> form.isHeading(text) || SUBHEADING.test(Words.of(text)))
                                .count()
                        >= 2;
    }

    private static boolean isWordsOnly(Row row) {
        return row.texts().stream().allMatch(text -> Words.isText(text) || !Words.hasDigit(text));
    }

    private long strength() {
        return meanings.values().stream().map(Meaning::field).distinct().count();
    }

    boolean isComplete(Form form) {
        return form.needs().stream()
                .allMatch(group -> meanings.values().stream().anyMatch(meaning -> group.contains(meaning.field())));
    }

    /** 0 if there is no header. */
    int firstRow() {
        return rows.isEmpty() ? 0 : rows.get(0).number();
    }

    int lastRow() {
        return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
    }

    int width() {
        return headings.size();
    }

    String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    /** By column. */
    Map<Integer, Meaning> meanings() {
        return meanings;
    }
}
