package vn.kiemphieu.files;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vn.kiemphieu.core.text.Message;

/** Which column gives which field: the organiser's choice first, then the headings. */
final class Layout {
    private static final Set<Field> CONTACTS = Set.of(Field.ISSUE_DATE, Field.ADDRESS, Field.EMAIL, Field.PHONE);

    private final Header header;
    private final Findings findings;
    private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
    private final Set<Field> unsettled = new HashSet<>();

    Layout(Form form, Header header, List<Column> seen, Map<Field, Integer> chosen, Findings findings) {
        this.header = header;
        this.findings = findings;
        chosen.forEach((field, column) -> choose(field, column, seen));
        for (Field field : Field.values()) {
            if (!chosen.containsKey(field)) {
                detect(field);
            }
        }
        if (!chosen.containsKey(Field.FAMILY_NAME) && has(Field.FAMILY_NAME) && isFullName()) {
            columns.remove(Field.FAMILY_NAME);
        }
        for (List<Field> group : form.needs()) {
            if (group.stream().noneMatch(field -> has(field) || unsettled.contains(field))) {
                List<Integer> all = seen.stream().map(Column::index).limit(40).toList();
                refuse(Note.MISSING_COLUMN.with(group.get(0), headings(all)));
            }
        }
    }

    void doubt(Field field, List<Integer> candidates) {
        refuse(Note.AMBIGUOUS_COLUMN.with(field, headings(candidates)));
        unsettled.add(field);
        columns.remove(field);
    }

    private boolean isFullName() {
        Meaning meaning = header.meanings().get(column(Field.NAME));
        return meaning != null && meaning.rank() > Meaning.WEAK;
    }

    private void choose(Field field, int column, List<Column> seen) {
        if (column != Mapping.NO_COLUMN) {
            if (seen.stream().noneMatch(candidate -> candidate.index() == column)) {
                refuse(Note.NO_SUCH_COLUMN.with(field));
                unsettled.add(field);
                return;
            } else if (columns.containsValue(column)) {
                refuse(Note.COLUMN_USED_TWICE.with(Column.letter(column)));
            }
        }
        columns.put(field, column);
    }

    private void detect(Field field) {
        for (int rank = Meaning.RIGHTS; rank >= Meaning.PART; rank--) {
            List<Integer> found = free(new Meaning(field, rank));
            if (found.isEmpty()) {
                continue;
            }
            if (rank == Meaning.PART || (found.size() > 1 && !CONTACTS.contains(field))) {
                doubt(field, found);
                return;
            } else if (found.size() > 1) {
                findings.warnOfFile(Note.FIRST_COLUMN_TAKEN, field, headings(found));
            }
            columns.put(field, found.get(0));
            return;
        }
    }

    /** The columns with this meaning that no field has taken. */
    List<Integer> free(Meaning meaning) {
        return header.meanings().entrySet().stream()
                .filter(entry -> entry.getValue().equals(meaning) && !columns.containsValue(entry.getKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private List<Message> headings(List<Integer> indexes) {
        return indexes.stream()
                .map(index -> Note.HEADING.with(Column.letter(index), Findings.quote(header.heading(index))))
                .toList();
    }

    private void refuse(Message why) {
        findings.problem(header.firstRow(), Mapping.NO_COLUMN, why);
    }

    int column(Field field) {
        return columns.getOrDefault(field, Mapping.NO_COLUMN);
    }

    boolean has(Field field) {
        return column(field) >= 0;
    }

    /** Whether the field's column is headed with this rank. */
    boolean ranks(Field field, int rank) {
        return new Meaning(field, rank).equals(header.meanings().get(column(field)));
    }

    Map<Field, Integer> columns() {
        return columns;
    }
}
