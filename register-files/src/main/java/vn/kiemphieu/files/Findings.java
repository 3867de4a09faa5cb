package vn.kiemphieu.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.text.Message;

/** Gathers problems and warnings, keeping a bounded number of each. */
final class Findings {
    static final int MOST_LISTED = 100;
    private static final int WARNINGS_OF_A_KIND = 20;

    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Map<Note, Integer> warned = new EnumMap<>(Note.class);
    private int problemCount;

    void problem(int row, int column, Message what) {
        if (++problemCount <= MOST_LISTED) {
            problems.add(Problem.at(row, column, what));
        }
    }

    void problem(Message what) {
        problem(0, Mapping.NO_COLUMN, what);
    }

    void warn(int row, int column, Note note, Object... arguments) {
        if (warned.merge(note, 1, Integer::sum) <= WARNINGS_OF_A_KIND) {
            warnings.add(Problem.at(row, column, note.with(arguments)));
        }
    }

    void warnOfFile(Note note, Object... arguments) {
        warn(0, Mapping.NO_COLUMN, note, arguments);
    }

    int problemCount() {
        return problemCount;
    }

    List<Problem> problems() {
        return List.copyOf(problems);
    }

    List<Problem> warnings() {
        List<Problem> all = new ArrayList<>();
        Map<String, Integer> listed = new HashMap<>();
        for (Problem warning : warnings) {
            all.add(warning);
            if (listed.merge(warning.code(), 1, Integer::sum) == WARNINGS_OF_A_KIND) {
                warned.forEach((note, count) -> {
                    if (note.key().equals(warning.code()) && count > WARNINGS_OF_A_KIND) {
                        all.add(Problem.at(0, Mapping.NO_COLUMN, Note.MORE_LIKE_THIS.with(count - WARNINGS_OF_A_KIND)));
                    }
                });
            }
        }
        return List.copyOf(all);
    }

    /** A cell's text, short enough for a message. */
    static String quote(String text) {
        return text.codePointCount(0, text.length()) <= 60
                ? text
                : text.substring(0, text.offsetByCodePoints(0, 60)) + "…";
    }
}
