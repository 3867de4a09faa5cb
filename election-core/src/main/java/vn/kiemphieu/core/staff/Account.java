package vn.kiemphieu.core.staff;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param meetings the only meetings that the account sees; null for all */
public record Account(
        String username,
        String name,
        List<Role> roles,
        @Nullable List<String> meetings,
        boolean disabled) {
    public boolean sees(String meeting) {
        return meetings == null || meetings.contains(meeting);
    }

    public boolean hasAny(Role... wanted) {
        return Arrays.stream(wanted).anyMatch(roles::contains);
    }

    /** Whether the account may see a result before it is announced. */
    public boolean seesUnannounced() {
        return hasAny(Role.TELLER, Role.CHAIR, Role.AUDITOR);
    }
}
