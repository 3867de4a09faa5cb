package vn.kiemphieu.registration.register;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.files.Column;
import vn.kiemphieu.files.Problem;
import vn.kiemphieu.files.Summary;

/**
 * A problem or a warning about an uploaded file.
 *
 * @param row as a spreadsheet shows it, or 0 for the whole file
 * @param column the letter that a spreadsheet shows
 */
public record Finding(int row, @Nullable String column, String code, String detail) {
    /** One that the service found, rather than the reader of the file. */
    public static Finding of(int row, String code, Message what, Language language) {
        return new Finding(row, null, code, (row > 0 ? RegisterText.AT_ROW.with(row, what) : what).in(language));
    }

    public static List<Finding> warnings(Summary file, boolean mismatchAccepted, Language language) {
        return Stream.concat(
                        listed(file.warnings(), language),
                        mismatchAccepted ? mismatches(file, language) : Stream.empty())
                .toList();
    }

    public static List<Finding> problems(Summary file, boolean mismatchAccepted, Language language) {
        return Stream.concat(
                        listed(file.problems(), language),
                        mismatchAccepted ? Stream.empty() : mismatches(file, language))
                .toList();
    }

    public static int problemCount(Summary file, boolean mismatchAccepted) {
        return file.problemCount() + (mismatchAccepted ? 0 : file.mismatchCount());
    }

    static @Nullable String letter(int column) {
        return column < 0 ? null : new Column(column, "", "").letter();
    }

    private static Stream<Finding> listed(List<Problem> found, Language language) {
        return found.stream()
                .map(one -> new Finding(
                        one.row(),
                        letter(one.column()),
                        one.code(),
                        one.message().in(language)));
    }

    private static Stream<Finding> mismatches(Summary file, Language language) {
        return file.mismatches().stream()
                .map(total -> new Finding(
                        total.row(), null, "total-differs", total.message().in(language)));
    }
}
