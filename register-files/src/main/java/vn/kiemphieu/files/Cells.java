package vn.kiemphieu.files;

import java.time.LocalDate;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.files.sheets.Row;

/** One row's fields. Reading a field reports what is wrong with it. */
record Cells(Row row, Layout layout, Findings findings) {
    private static final Pattern ERROR = Pattern.compile("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|#+)");
    private static final Pattern EXPONENT = Pattern.compile("\\d([.,]\\d+)?[Ee]\\+\\d+|\\d[.,]\\d+[Ee]\\d+");
    private static final Pattern WHOLE = Pattern.compile("\\d+\\.0");
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})[-/](\\d\\d)[-/](\\d\\d)([T ].*)?");
    private static final Pattern DAY_FIRST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4})( .*)?");
    private static final Pattern CODE = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*+");
    private static final Pattern CODE_GAP = Pattern.compile("[ /\\\\]+");
    private static final Set<Field> IDENTIFYING = Set.of(Field.CODE, Field.ID_NUMBER, Field.PROXY_ID_NUMBER);

    String raw(Field field) {
        return row.text(layout.column(field));
    }

    /** Whether the row has a code or an identity number, which sets an entry apart from a total or a signature. */
    boolean isIdentified() {
        for (Field field : IDENTIFYING) {
            String text = raw(field);
            if (Words.hasDigit(text) && (text.indexOf(' ') < 0 || (text.length() <= 24 && !isLabel(text)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLabel(String text) {
        String words = Words.of(text);
        return Words.isText(text)
                && (Labels.startsAsTotal(words) || Labels.isSection(words) || words.startsWith("ngay "));
    }

    void problem(Field field, Note note, Object... arguments) {
        findings.problem(row.number(), layout.column(field), note.with(arguments));
    }

    void warn(Field field, Note note, Object... arguments) {
        findings.warn(row.number(), layout.column(field), note, arguments);
    }

    /** A failed lookup in a contact's column is only a missing contact. */
    String contact(Field field) {
        return isError(raw(field)) ? "" : text(field);
    }

    String text(Field field) {
        String text = raw(field);
        if (text.length() > field.longest()) {
            problem(field, Note.TOO_LONG, field, Findings.quote(text), field.longest());
        } else if (text.indexOf(0xfffd) >= 0) {
            problem(field, Note.BAD_BYTES, Findings.quote(text));
        } else if (isError(text)) {
            problem(field, Note.FORMULA_ERROR, text);
        }
        return text;
    }

    private static boolean isError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).matches();
    }

    String name(Field field) {
        String name = text(field);
        if (name.isEmpty()) {
            problem(field, Note.MISSING_VALUE, field);
        } else if (!Words.isText(name) && name.chars().noneMatch(Character::isLetter)) {
            problem(field, Note.BAD_NAME, Findings.quote(name));
        } else if (isGarbled(name)) {
            warn(field, Note.GARBLED_NAME, Findings.quote(name));
        }
        return name;
    }

    /** Marks left by saving in a code page without Vietnamese, by TCVN3 fonts, or by UTF-8 decoded twice. */
    private static boolean isGarbled(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '?' || c == '=' || (c >= 0xa1 && c <= 0xbf)) {
                return true;
            }
        }
        return false;
    }

    /** Digits that stand for a label rather than an amount, which a spreadsheet may have treated as a number. */
    private String label(Field field) {
        String text = text(field);
        if (text.indexOf('.') < 0 && text.indexOf('+') < 0 && !text.startsWith("=")) {
            return text;
        } else if (text.startsWith("=")) {
            problem(field, Note.FORMULA_ERROR, Findings.quote(text));
        } else if (EXPONENT.matcher(text).matches()) {
            problem(field, Note.DIGITS_LOST, Findings.quote(text));
        }
        return WHOLE.matcher(text).matches() ? text.substring(0, text.length() - 2) : text;
    }

    /** A citizen's number has 12 digits and starts with 0, and no other paper's has 11. Shorter ones stay in doubt. */
    String idNumber(Field field) {
        String id = label(field);
        if (id.length() < 12 && Words.allDigits(id) && !id.startsWith("0")) {
            boolean number = row.isNumber(layout.column(field));
            if (id.length() == 11 && number) {
                warn(field, Note.ZERO_RESTORED);
                return "0" + id;
            } else if (number || id.length() == 11 || id.length() < 9) {
                warn(field, Note.ZEROS_MAY_BE_LOST);
            }
        }
        return id;
    }

    /** A code is part of addresses in the API, so spaces and slashes in it become hyphens. */
    String code(Field field) {
        int problems = findings.problemCount();
        String code = label(field);
        if (code.isEmpty()
                || problems < findings.problemCount()
                || CODE.matcher(code).matches()) {
            return code;
        }
        String mended = CODE_GAP.matcher(code).replaceAll("-");
        if (CODE.matcher(mended).matches()) {
            warn(field, Note.CODE_CHANGED);
        } else {
            problem(field, Note.BAD_CODE, code);
        }
        return mended;
    }

    /** As dd/MM/yyyy where the cell is a date. It only tells holders apart, so any other text is kept as written. */
    String issueDate() {
        String text = contact(Field.ISSUE_DATE);
        if (text.length() < 8 || (text.length() == 10 && text.charAt(2) == '/' && text.charAt(5) == '/')) {
            boolean days = text.length() == 5 && Words.allDigits(text);
            return days ? Language.VI.date(LocalDate.of(1899, 12, 30).plusDays(Integer.parseInt(text))) : text;
        }
        Matcher iso = ISO_DATE.matcher(text);
        Matcher dayFirst = DAY_FIRST.matcher(text);
        if (iso.matches()) {
            return iso.group(3) + "/" + iso.group(2) + "/" + iso.group(1);
        }
        return dayFirst.matches()
                ? two(dayFirst.group(1)) + "/" + two(dayFirst.group(2)) + "/" + dayFirst.group(3)
                : text;
    }

    private static String two(String digits) {
        return digits.length() == 1 ? "0" + digits : digits;
    }

    String phone() {
        String phone = contact(Field.PHONE);
        return phone.length() == 9 && row.isNumber(layout.column(Field.PHONE)) && !phone.startsWith("0")
                ? "0" + phone
                : phone;
    }

    /** {@link Shares#UNREADABLE}, with a problem, unless the cell holds a count. */
    long shares() {
        long shares = Shares.of(row, layout.column(Field.SHARES));
        if (shares == Shares.UNREADABLE) {
            String text = Findings.quote(raw(Field.SHARES));
            if (text.isEmpty()) {
                problem(Field.SHARES, Note.MISSING_VALUE, Field.SHARES);
            } else {
                problem(Field.SHARES, text.startsWith("=") ? Note.FORMULA_ERROR : Note.BAD_SHARES, text);
            }
        }
        return shares;
    }
}
