package vn.kiemphieu.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import vn.kiemphieu.system.harness.BreakableSystem;
import vn.kiemphieu.system.harness.RunningSystem;

/** Not on the usual shared system, where other tests add administrators. */
@ExtendWith(BreakableSystem.class)
class LastAdminIT {
    private static final String STAFF = "/registration/api/v1/staff";

    @Test
    void theLastAdministratorStays(RunningSystem system) {
        assertThat(system.admin().get(STAFF).findValues("roles"))
                .filteredOn(roles -> roles.toString().contains("admin"))
                .hasSize(1);

        system.admin().refused(409, "last-admin", "PATCH", STAFF + "/admin", Map.of("roles", List.of("desk")));
        system.admin().refused(409, "last-admin", "PATCH", STAFF + "/admin", Map.of("disabled", true));
    }
}
