package vn.kiemphieu.files;

import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vn.kiemphieu.files.sheets.Row;

/** Recognises the words of rows that are not entries: totals, section headings and signatures. */
final class Labels {
    private static final String GROUPS = "ca nhan|to chuc|trong nuoc|(nuoc ngoai|ngoai nuoc)|moi gioi|tu doanh|co dong"
            + "|nha dau tu|noi bo|nha nuoc|sang lap|khac|(chua )?luu ky|domestic|foreign|individuals?|institution(s|al)?"
            + "|organi[sz]ations?|(share)?holders|investors|[ivx]+|[a-e]|\\d+";
    private static final String TOTAL = "tongcong|tong|cong|(sub|sub |grand )?totals?|sum";

    private static final Pattern STARTS_AS_TOTAL =
            Pattern.compile("(([ivx]+|[a-e]) )?(?!(tong )?cong ty)(" + TOTAL + "|trong do)\\b");
    private static final Predicate<String> ONLY_TOTAL = Words.only(
            TOTAL + "|" + GROUPS
                    + "|so|luong|co phan|co phieu|cp|chung|chung khoan|quyen|bieu quyet|co|dang luu hanh|toan bo|tat ca|trang"
                    + "|muc|nhom|phan|luy ke|(chuyen|mang) sang|uy quyen|trong do|of|all|shares|number|page|votes|voting|outstanding");
    private static final Predicate<String> GRAND = Words.only("tong cong|tong so|(grand )?total");
    private static final Predicate<String> SECTION = Words.only(GROUPS);
    private static final Predicate<String> KIND = Words.any("ca nhan|to chuc|nuoc|noi bo|sang lap|luu ky|tu doanh"
            + "|domestic|foreign|individuals?|institution(s|al)?|organi[sz]ations?");
    private static final Predicate<String> SIGNATURE = Words.any("nguoi lap|lap bieu|giam doc|truong phong|chu tich"
            + "|ke toan|kiem soat|xac nhan|ky ten|ghi ro|dong dau|^luu y|^ghi chu|ngay( \\d+)? thang|^trang \\d+"
            + "|^page \\d+|prepared by|approved by|signature|director|^notes?");
    private static final Set<String> ALL = Set.of("toan bo", "tat ca", "all", "100%");
    private static final Pattern COLUMN_NUMBER = Pattern.compile("[(\\[-]?(\\d{1,2}|[A-Za-z])(\\.0)?[)\\]]?( ?=.*)?");

    private static final Pattern NUMBERING = Pattern.compile("A{2,}|(A{2,})?1{2,}");
    private static final Pattern TOTAL_WORD = Pattern.compile("(?iu)(cộng|tổng|trong|\\p{ASCII}+)(\\P{L}.*)?");

    private static final Pattern UNACCENTED = Pattern.compile("(?i)(cong|tong|sum)( [a-z]+)?");
    private static final Pattern SHORTENED = Pattern.compile("t ?c|t ?cong|t so|toan (bo|cong ty|cty)|tat ca");

    private Labels() {}

    /** Without accents "Cong" is both Công and Cộng, and "TC" may be somebody's initials. */
    static boolean isNameOrTotal(String text) {
        String words = Words.of(text);
        return SHORTENED.matcher(words).matches()
                || (UNACCENTED.matcher(text).matches() && isTotal(words) && !isGrandTotal(words));
    }

    /** "Công" and "Tống" are names, which only their accents tell from "Cộng" and "Tổng". */
    static boolean isAccentedAsTotal(String text) {
        return TOTAL_WORD.matcher(text).matches();
    }

    /** A cheap first test for a total's label, which few names pass. */
    static boolean mayBeTotal(String text) {
        String start = Accents.fold(text.substring(0, Math.min(5, text.length())));
        return start.startsWith("to") || start.startsWith("cong") || start.startsWith("grand");
    }

    /** Also true of some names, such as "Tống Văn An" and "Cộng đồng Xanh", but not of "Tổng công ty". */
    static boolean startsAsTotal(String words) {
        return STARTS_AS_TOTAL.matcher(words).lookingAt();
    }

    static boolean isTotal(String words) {
        return startsAsTotal(words) && ONLY_TOTAL.test(words);
    }

    static boolean isGrandTotal(String words) {
        return GRAND.test(words);
    }

    static boolean isSection(String words) {
        return SECTION.test(words) && KIND.test(words);
    }

    /** What a proxy letter says in place of a number of shares. */
    static boolean meansAll(String text) {
        return ALL.contains(Accents.fold(text));
    }

    static boolean isSignature(Row row) {
        return row.texts().stream().map(Words::of).anyMatch(SIGNATURE);
    }

    /** The row of 1, 2, 3 or (A), (B) that official forms put under the header. */
    static boolean numbersColumns(Row row) {
        StringBuilder shape = new StringBuilder();
        int last = -1;
        for (String text : row.texts()) {
            Matcher cell = COLUMN_NUMBER.matcher(text);
            if (!cell.matches()) {
                return false;
            }
            int number = Words.allDigits(cell.group(1)) ? Integer.parseInt(cell.group(1)) : -1;
            shape.append(number < 0 ? 'A' : number > last ? '1' : '?');
            last = Math.max(last, number);
        }
        return NUMBERING.matcher(shape).matches();
    }
}
