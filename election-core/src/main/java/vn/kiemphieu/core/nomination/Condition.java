package vn.kiemphieu.core.nomination;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.rules.Body;
import vn.kiemphieu.core.rules.Category;
import vn.kiemphieu.core.rules.Preset;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Phrase;

/** N3: the conditions of eligibility in the presets. A constant's name is its item's id. */
enum Condition implements Phrase {
    LEGAL_CAPACITY,
    BUSINESS_EXPERIENCE,
    HOLDING_OR_DEGREE,
    GOOD_CHARACTER,
    OTHER_BOARDS,
    FOREIGN_MEMBER,
    NO_FAMILY_OF_MANAGERS,
    NO_TIES_TO_PARENT,
    RELEVANT_TRAINING,
    NO_FAMILY_OF_LEADERS,
    NOT_A_MANAGER,
    NOT_DEPUTY_HEAD_OR_ABOVE,
    NOT_IN_ACCOUNTS,
    NOT_THE_AUDITOR,
    ACCOUNTANT_OR_AUDITOR,
    INSURANCE_STANDARDS,
    CHARTER_STANDARDS,
    NOT_EMPLOYED(Category.INDEPENDENT),
    NOT_PAID(Category.INDEPENDENT),
    NO_FAMILY_INTEREST(Category.INDEPENDENT),
    UNDER_ONE_PERCENT(Category.INDEPENDENT),
    NOT_RECENT_MEMBER(Category.INDEPENDENT),
    WORKS_FULL_TIME(Category.FULL_TIME);

    private final @Nullable Category onlyFor;

    Condition() {
        this(null);
    }

    Condition(@Nullable Category onlyFor) {
        this.onlyFor = onlyFor;
    }

    /** Where a regulation elects only one of the two bodies, the other has the conditions of the law. */
    static List<ChecklistItem> of(Preset preset, Body body) {
        Stream<Condition> conditions = body == Body.BOARD
                ? Stream.concat(
                        ofBoard(preset),
                        Arrays.stream(values()).filter(condition -> condition.onlyFor == Category.INDEPENDENT))
                : Stream.concat(ofSupervisory(preset), Stream.of(WORKS_FULL_TIME));
        return conditions.map(Condition::item).toList();
    }

    private static Stream<Condition> ofBoard(Preset preset) {
        return switch (preset) {
            case LAW_2020, ALS_2026, VNI_2019 -> Stream.of(LEGAL_CAPACITY, BUSINESS_EXPERIENCE, CHARTER_STANDARDS);
            case VIETNAM_AIRLINES_2016 ->
                Stream.of(LEGAL_CAPACITY, HOLDING_OR_DEGREE, GOOD_CHARACTER, OTHER_BOARDS, FOREIGN_MEMBER);
            case CAT_LAI_2018 ->
                Stream.of(LEGAL_CAPACITY, BUSINESS_EXPERIENCE, OTHER_BOARDS, NO_FAMILY_OF_MANAGERS, NO_TIES_TO_PARENT);
        };
    }

    private static Stream<Condition> ofSupervisory(Preset preset) {
        return switch (preset) {
            case LAW_2020, VIETNAM_AIRLINES_2016 ->
                Stream.of(LEGAL_CAPACITY, RELEVANT_TRAINING, NO_FAMILY_OF_LEADERS, NOT_A_MANAGER, CHARTER_STANDARDS);
            case ALS_2026 ->
                Stream.of(
                        LEGAL_CAPACITY,
                        RELEVANT_TRAINING,
                        NO_FAMILY_OF_LEADERS,
                        NOT_DEPUTY_HEAD_OR_ABOVE,
                        NOT_IN_ACCOUNTS,
                        NOT_THE_AUDITOR,
                        GOOD_CHARACTER);
            case CAT_LAI_2018 ->
                Stream.of(
                        LEGAL_CAPACITY,
                        NO_FAMILY_OF_LEADERS,
                        NOT_A_MANAGER,
                        NOT_IN_ACCOUNTS,
                        NOT_THE_AUDITOR,
                        ACCOUNTANT_OR_AUDITOR);
            case VNI_2019 ->
                Stream.of(LEGAL_CAPACITY, NO_FAMILY_OF_LEADERS, NOT_A_MANAGER, INSURANCE_STANDARDS, CHARTER_STANDARDS);
        };
    }

    private ChecklistItem item() {
        return new ChecklistItem(key(), in(Language.VI), in(Language.EN), onlyFor, false);
    }
}
