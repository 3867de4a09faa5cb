package vn.kiemphieu.launcher.installation;

import java.util.Map;
import java.util.Optional;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.router.Listener;

/** What to start. The parts inherit {@code environment}, and the launcher reads its KIEMPHIEU_ variables. */
public record Settings(DataFolder folder, Listener listener, Map<String, String> environment) {

    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }
}
