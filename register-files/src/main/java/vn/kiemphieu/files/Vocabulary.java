package vn.kiemphieu.files;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What headings mean, in Vietnamese and English. Every phrase is in the form that {@link Words#of} gives. */
final class Vocabulary {
    private static final String HOLDER =
            "(co dong|cd|nha dau tu|ndt|nguoi so huu|chu so huu|khach hang|(share|stock)? holders?( s)?|investor|owner)";

    private static final Predicate<String> EMAIL = Words.any("e mail|mail|thu dien tu");
    private static final Predicate<String> PHONE =
            Words.any("(so )?dien thoai|s?dt|dtdd|di dong|(tele)?phone|mobile|tel");
    private static final Predicate<String> ADDRESS = Words.any("dia chi|address|thuong tru|tru so");
    private static final Predicate<String> ISSUE_DATE =
            Words.any("ngay cap|issued? date|date (of )?issued?|issued on|issuance date");
    private static final Predicate<String> ID_NUMBER = Words.any("(so )?(dksh|dk nsh|cmnd|cmt|cmtnd|cccd|dkkd|dkdn)"
            + "|dang ky (so huu|kinh doanh|doanh nghiep)|can cuoc|chung minh|ho chieu|giay to|dinh danh ca nhan"
            + "|gpkd|passport|identity|identification|id (number|no|card|num)|(national|citizen|personal|legal) id"
            + "|registration (number|no)");
    private static final Predicate<String> WEAK_ID = Words.only("id|so id|so dinh danh|ma so thue|mst|tax code");
    private static final Predicate<String> CODE = Words.any("ma (so )?(co dong|cd|dai bieu|tham du)|mscd|mcd"
            + "|so hieu co dong|(share|stock)? holders? (s )?(code|id|no|number)");
    private static final Predicate<String> BARE_CODE = Words.only("ma|ma so|code");
    private static final Predicate<String> INVESTOR_CODE = Words.any("ma (so )?(nha dau tu|ndt)|investor (code|id)");
    private static final Predicate<String> FAMILY_NAME =
            Words.only("ho|ho (va )?(ten |chu )?(dem|lot)|(last|family) name|surname");
    private static final Predicate<String> NAME = Words.any("ho (va )?ten|ten (cua )?" + HOLDER
            + "|ten (ca nhan|day du)|full name|" + HOLDER + " name|name of (the )?" + HOLDER);
    private static final Predicate<String> WEAK_NAME =
            Words.only("ten|names?|(first|given) name|ten to chuc|dai bieu|ten dai bieu|" + HOLDER);

    /** Said of a field but not the field itself: its kind, date, place or value, or votes multiplied by seats. */
    private static final Predicate<String> ABOUT = Words.any(
            "^loai|^noi cap|^ngay|type|class|^date|(purchase|transfer) date|place|sid"
                    + "|t[yi] le|percent(age)?|ratio|gia tri|menh gia|value|price|co tuc|so tien|dividend|phieu bau|quyen bau"
                    + "|ma (chung khoan|ck|co phieu|cp|quyen|phieu|the)|quyen mua|ten (chung khoan|co phieu)|ghi chu|notes?");

    private static final Predicate<String> SHARES = Words.any("co phan|co phieu|(so|sl) (luong )?(cp|ck)|cp|slcp(sh)?"
            + "|chung khoan|shares|share (count|quantity|qty|amount|number|balance)|(share)?holdings?|securities|votes"
            + "|so luong (so huu|nam giu)");
    private static final Predicate<String> RIGHTS =
            Words.any("(so|so luong|sl|tong) quyen|quyen (phan bo|bieu quyet|bo phieu)"
                    + "|phieu bieu quyet|(co phan|cp) bieu quyet|voting (rights?|shares)|rights");
    private static final Predicate<String> WEAK_SHARES =
            Words.only("so luong|sl|tong|tong cong|tong so|total|quantity|qty|share|so huu");
    private static final Predicate<String> PART = Words.any(
            "luu ky|lk|(un|non)?deposit(ed|ory)?|han che|tu do"
                    + "|(un)?restricted|uu dai|preferred|preference|khong co quyen|non voting|phong toa|quy|treasury|tang|giam");
    private static final Predicate<String> TOTAL = Words.any("(tong|cong|tong so|total)$");
    private static final Predicate<String> COMPANY = Words.any("cong ty|ctcp|danh sach|trung tam|company|list of");

    private static final Predicate<String> PROXY = Words.any("(duoc|nhan) (uy quyen|uq)|nduq|dai dien|proxy( holder)?"
            + "|representative|attorney|authori[sz]ed (person|party)|grantee");
    private static final Predicate<String> GRANTOR =
            Words.any("(nguoi|ben|co dong) (uy quyen|uq)|grantor|principal|authori[sz]er|authori[sz]ing");
    private static final Predicate<String> OF_HOLDER = Words.any(HOLDER);
    private static final Predicate<String> GIVEN = Words.any("uy quyen|uq|proxy|authori[sz]ed|delegated");
    private static final Predicate<String> AMOUNT = Words.any("so luong|sl|quantity");
    private static final Predicate<String> OWNED = Words.any("so huu|nam giu|owned|held");
    private static final Predicate<String> ANY_ID = Words.any("id");
    private static final Predicate<String> ANY_CODE = Words.any("ma|code");
    private static final Predicate<String> PARTY = Words.only("ten|name|s|of|the|cua|nguoi|ben|co dong|(duoc |nhan )?"
            + "(uy quyen|uq)|theo|dai dien|proxy|holder|representative|attorney|authori[sz](ed|er|ing)|person|party"
            + "|grantee|grantor|principal");

    private Vocabulary() {}

    static @Nullable Meaning inRegister(String words) {
        return PROXY.test(words) || GIVEN.test(words) ? null : plain(words);
    }

    /** An identity number that does not say whose it is belongs to the person named to its left. */
    static @Nullable Meaning inProxyList(String words, boolean afterProxyName) {
        Meaning plain = plain(words);
        Field field = plain == null ? null : plain.field();
        if (field == Field.SHARES || (field == null && GIVEN.test(words) && AMOUNT.test(words))) {
            if (GIVEN.test(words)) {
                return new Meaning(Field.SHARES, Meaning.RIGHTS);
            }
            return OWNED.test(words) ? null : new Meaning(Field.SHARES, Meaning.PLAIN);
        } else if (PROXY.test(words) || GRANTOR.test(words)) {
            return ofParty(words, field, PROXY.test(words));
        } else if (field == Field.ID_NUMBER && afterProxyName && !OF_HOLDER.test(words)) {
            return new Meaning(Field.PROXY_ID_NUMBER, Meaning.WEAK);
        }
        return field == Field.CODE || field == Field.NAME || field == Field.ID_NUMBER ? plain : null;
    }

    private static @Nullable Meaning ofParty(String words, @Nullable Field field, boolean proxy) {
        boolean open = field == null && !ABOUT.test(words);
        if (field == Field.ID_NUMBER || (open && ANY_ID.test(words))) {
            return new Meaning(proxy ? Field.PROXY_ID_NUMBER : Field.ID_NUMBER, Meaning.PLAIN);
        } else if (field == Field.CODE || (open && ANY_CODE.test(words))) {
            return new Meaning(proxy ? Field.PROXY_CODE : Field.CODE, Meaning.PLAIN);
        } else if (field == Field.NAME || (open && PARTY.test(words))) {
            return new Meaning(proxy ? Field.PROXY_NAME : Field.NAME, Meaning.PLAIN);
        }
        return null;
    }

    private static @Nullable Meaning plain(String words) {
        if (EMAIL.test(words)) {
            return new Meaning(Field.EMAIL, Meaning.PLAIN);
        } else if (FAMILY_NAME.test(words)) {
            return new Meaning(Field.FAMILY_NAME, Meaning.PLAIN);
        } else if (NAME.test(words)) {
            return new Meaning(Field.NAME, Meaning.PLAIN);
        } else if (ADDRESS.test(words)) {
            return new Meaning(Field.ADDRESS, Meaning.PLAIN);
        } else if (PHONE.test(words)) {
            return new Meaning(Field.PHONE, Meaning.PLAIN);
        } else if (ISSUE_DATE.test(words)) {
            return new Meaning(Field.ISSUE_DATE, Meaning.PLAIN);
        } else if (ABOUT.test(words)) {
            return null;
        } else if (ID_NUMBER.test(words)) {
            return new Meaning(Field.ID_NUMBER, Meaning.PLAIN);
        } else if (CODE.test(words) || BARE_CODE.test(words)) {
            return new Meaning(Field.CODE, Meaning.PLAIN);
        } else if (INVESTOR_CODE.test(words)) {
            return new Meaning(Field.CODE, Meaning.WEAK);
        } else if (WEAK_ID.test(words)) {
            return new Meaning(Field.ID_NUMBER, Meaning.WEAK);
        } else if (WEAK_NAME.test(words)) {
            return new Meaning(Field.NAME, Meaning.WEAK);
        }
        return shares(words);
    }

    private static @Nullable Meaning shares(String words) {
        boolean rights = RIGHTS.test(words);
        if (COMPANY.test(words)) {
            return null;
        } else if (!rights && !SHARES.test(words)) {
            return WEAK_SHARES.test(words) ? new Meaning(Field.SHARES, Meaning.WEAK) : null;
        } else if (PART.test(words) && !TOTAL.test(words)) {
            return new Meaning(Field.SHARES, Meaning.PART);
        }
        return new Meaning(Field.SHARES, rights ? Meaning.RIGHTS : Meaning.PLAIN);
    }
}
