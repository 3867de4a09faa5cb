package vn.kiemphieu.launcher.installation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.router.Listener;
import vn.kiemphieu.launcher.services.AdminPassword;

/** What to start. The parts inherit {@code environment}, and the launcher reads its KIEMPHIEU_ variables. */
public record Settings(DataFolder folder, Listener listener, Map<String, String> environment) {
    public Settings withAdminPassword(String password) {
        Map<String, String> variables = new HashMap<>(environment);
        variables.put(AdminPassword.VARIABLE, password);
        return new Settings(folder, listener, variables);
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }
}
