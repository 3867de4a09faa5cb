package vn.kiemphieu.core.nomination;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.rules.Candidate;
import vn.kiemphieu.core.rules.Reserved;

/** N4: the sitting body may add candidates only while there are too few. */
public final class TopUp {
    private TopUp() {}

    /** With enough candidates for the seats, only a member of a category that is still short may be added. */
    public static boolean mayAdd(int seats, @Nullable Reserved reserved, List<Candidate> listed, Candidate added) {
        if (listed.size() < seats) {
            return true;
        }
        return reserved != null
                && added.belongsTo(reserved.category())
                && listed.stream()
                                .filter(candidate -> candidate.belongsTo(reserved.category()))
                                .count()
                        < reserved.seats();
    }
}
