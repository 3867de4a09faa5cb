package vn.kiemphieu.registration.register;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.files.Field;
import vn.kiemphieu.files.Summary;

/** How an uploaded file was read, from which a screen offers another mapping. */
public record FileLayout(
        List<String> sheets,
        @Nullable String sheet,
        @Nullable Integer headerRow,
        @Nullable String encoding,
        List<Seen> columns) {
    /** A column with its heading, its first value, and the field that it was taken for. */
    public record Seen(
            String column,
            String header,
            String sample,
            @Nullable Field field) {}

    public static FileLayout of(Summary file) {
        Map<Integer, Field> fields = new HashMap<>();
        file.mapping().columns().forEach((field, column) -> fields.put(column, field));
        return new FileLayout(
                file.sheets(),
                file.mapping().sheet(),
                file.mapping().headerRow(),
                file.mapping().encoding(),
                file.columns().stream()
                        .map(seen -> new Seen(seen.letter(), seen.header(), seen.sample(), fields.get(seen.index())))
                        .toList());
    }
}
