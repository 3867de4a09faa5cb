package vn.kiemphieu.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Reads the register of holders (danh sách cổ đông). */
public final class RegisterReader {
    private final Consumer<Holder> consumer;
    private final Seen codes = new Seen();
    private final Seen idNumbers = new Seen();
    private int ordinal;
    private int heldColumn = Mapping.NO_COLUMN;

    private RegisterReader(Consumer<Holder> consumer) {
        this.consumer = consumer;
    }

    /**
     * Streams the holders in the file's order. Bad content never throws: it is in the summary, and may be found after
     * holders were streamed. What the consumer throws passes through.
     *
     * @throws IOException if the file cannot be opened
     */
    public static Summary read(Path file, Mapping mapping, Consumer<Holder> consumer) throws IOException {
        return new ListReading(Form.REGISTER, mapping, new RegisterReader(consumer)::take).read(file);
    }

    private long take(Cells cells) {
        if (++ordinal == 1) {
            begin(cells.layout(), cells.findings());
        }
        int problems = cells.findings().problemCount();
        long shares = cells.shares();
        if (shares == 0) {
            cells.warn(Field.SHARES, Note.ZERO_SHARES);
            return Entries.NONE;
        }
        String name = (cells.text(Field.FAMILY_NAME) + " " + cells.name(Field.NAME)).strip();
        if (name.length() > Field.NAME.longest() && cells.findings().problemCount() == problems) {
            cells.problem(Field.NAME, Note.TOO_LONG, Field.NAME, Findings.quote(name), Field.NAME.longest());
        }
        String id = cells.idNumber(Field.ID_NUMBER);
        String code = cells.code(Field.CODE);
        if (id.isEmpty() && isCitizenNumber(code)) {
            id = code;
        }
        Holder holder = new Holder(
                cells.row().number(),
                publicCode(cells, code, id),
                name,
                id,
                cells.issueDate(),
                cells.contact(Field.ADDRESS),
                cells.contact(Field.EMAIL),
                cells.phone(),
                shares);
        checkRepeats(cells, holder);
        if (cells.findings().problemCount() > problems) {
            return Entries.NONE;
        }
        long held = heldColumn < 0 ? Shares.UNREADABLE : Shares.of(cells.row(), heldColumn);
        if (held != Shares.UNREADABLE && held != shares) {
            cells.warn(Field.SHARES, Note.RIGHTS_DIFFER, shares, held);
        }
        consumer.accept(holder);
        return shares;
    }

    private void begin(Layout layout, Findings findings) {
        if (!layout.has(Field.CODE)) {
            findings.warnOfFile(Note.CODES_ASSIGNED);
        }
        if (!layout.has(Field.ID_NUMBER)) {
            findings.warnOfFile(Note.NO_ID_COLUMN);
        }
        List<Integer> held = layout.free(new Meaning(Field.SHARES, Meaning.PLAIN));
        if (layout.ranks(Field.SHARES, Meaning.RIGHTS) && held.size() == 1) {
            heldColumn = held.get(0);
        }
    }

    /** Codes go into addresses and the exported log, so one that gives the identity number away is replaced. */
    private String publicCode(Cells cells, String code, String id) {
        if (!cells.layout().has(Field.CODE)) {
            return assigned("CD");
        } else if (code.isEmpty() && !cells.layout().ranks(Field.CODE, Meaning.WEAK)) {
            cells.problem(Field.CODE, Note.MISSING_VALUE, Field.CODE);
        } else if (code.isEmpty() || reveals(code, id) || isCitizenNumber(code)) {
            String assigned = assigned("KP-");
            cells.warn(Field.CODE, Note.CODE_ASSIGNED, assigned);
            return assigned;
        }
        return code;
    }

    private String assigned(String prefix) {
        String digits = Integer.toString(ordinal);
        return prefix + "0".repeat(Math.max(0, 6 - digits.length())) + digits;
    }

    private static boolean isCitizenNumber(String code) {
        return code.length() == 12 && code.charAt(0) == '0' && Words.allDigits(code);
    }

    private static boolean reveals(String code, String id) {
        String inCode = bare(code);
        String number = bare(id);
        int zeros = 0;
        while (number.length() - zeros > 7 && number.charAt(zeros) == '0') {
            zeros++;
        }
        return number.length() >= 6 ? inCode.contains(number.substring(zeros)) : inCode.equals(number);
    }

    private static String bare(String text) {
        if (Words.allDigits(text)) {
            return text;
        }
        return Accents.fold(text)
                .replace("-", "")
                .replace("/", "")
                .replace(" ", "")
                .replace(".", "");
    }

    private void checkRepeats(Cells cells, Holder holder) {
        if (cells.layout().has(Field.CODE) && !holder.code().isEmpty()) {
            long first = codes.putIfAbsent(holder.code().toLowerCase(Locale.ROOT), holder.row());
            if (first != 0) {
                cells.problem(Field.CODE, Note.CODE_TWICE, Findings.quote(holder.code()), first);
            }
        }
        if (Words.hasDigit(holder.idNumber())) {
            int date = holder.issueDate().hashCode();
            long first = idNumbers.putIfAbsent(bare(holder.idNumber()), ((long) date << 32) | holder.row());
            if (first != 0) {
                cells.warn(Field.ID_NUMBER, (int) (first >> 32) == date ? Note.ID_TWICE : Note.TWO_ISSUE_DATES, (int)
                        first);
            }
        }
    }
}
