package vn.kiemphieu.core.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.rules.Rules.BlankBallot;
import vn.kiemphieu.core.rules.Rules.Cross;
import vn.kiemphieu.core.rules.Rules.MaxCandidates;
import vn.kiemphieu.core.rules.Rules.PercentBase;
import vn.kiemphieu.core.rules.Rules.StrikeOut;
import vn.kiemphieu.core.rules.Rules.TieBreak;
import vn.kiemphieu.core.text.Phrase;

/** The Law on Enterprises with common practice, and the election regulations of four companies. */
public enum Preset implements Phrase {
    LAW_2020,
    ALS_2026,
    VIETNAM_AIRLINES_2016,
    CAT_LAI_2018,
    VNI_2019;

    public Rules rules() {
        boolean airline = this == VIETNAM_AIRLINES_2016;
        boolean port = this == CAT_LAI_2018;
        return new Rules(
                this,
                /* evenSplit= */ this == LAW_2020 || port,
                strikeOut(),
                airline || port ? BlankBallot.INVALID : BlankBallot.VALID,
                port || this == VNI_2019 ? MaxCandidates.SEATS : MaxCandidates.ANY,
                /* percentEntries= */ false,
                airline ? Cross.ZERO : Cross.TICK,
                voidingDefects(),
                airline ? TieBreak.SHARES_THEN_REVOTE : TieBreak.REVOTE,
                /* minimumPercent= */ null,
                port ? PercentBase.VALID_SHARES : PercentBase.ATTENDING_SHARES);
    }

    /** S3: the seats reserved where an election names none. A third of a board is rounded up. */
    public @Nullable Reserved reserved(Body body, int seats) {
        if (this != CAT_LAI_2018) {
            return null;
        }
        return body == Body.BOARD
                ? new Reserved(Category.INDEPENDENT, (seats + 2) / 3)
                : new Reserved(Category.FULL_TIME, 1);
    }

    private StrikeOut strikeOut() {
        return switch (this) {
            case LAW_2020 -> StrikeOut.ALLOWED;
            case CAT_LAI_2018 -> StrikeOut.REQUIRED;
            case ALS_2026, VIETNAM_AIRLINES_2016, VNI_2019 -> StrikeOut.VOIDS;
        };
    }

    private List<Defect> voidingDefects() {
        return switch (this) {
            case LAW_2020 -> List.of(Defect.UNSIGNED, Defect.DAMAGED, Defect.WRONG_DETAILS);
            case ALS_2026 -> List.of(Defect.UNSIGNED, Defect.WRONG_DETAILS);
            case VIETNAM_AIRLINES_2016 -> List.of(Defect.UNSIGNED, Defect.NO_FULL_NAME);
            case CAT_LAI_2018 -> List.of(Defect.DAMAGED);
            case VNI_2019 -> List.of(Defect.UNSIGNED);
        };
    }
}
