package vn.kiemphieu.files;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. Whatever is left out is detected.
 *
 * @param columns each field's column, counted from 0, or {@link #NO_COLUMN} to leave the field unread
 * @param sheet the sheet's name
 * @param headerRow the header's first row as a spreadsheet shows it, or 0 if the file has no header
 * @param encoding of a text file, such as windows-1258
 */
public record Mapping(
        Map<Field, Integer> columns,
        @Nullable String sheet,
        @Nullable Integer headerRow,
        @Nullable String encoding) {
    public static final int NO_COLUMN = -1;
    public static final Mapping DETECT = new Mapping(Map.of(), null, null, null);

    public Mapping {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    }
}
