package vn.kiemphieu.system.harness;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.services.AdminPassword;

/**
 * Gives a test's {@link RunningSystem} parameter the one system that all classes of a run share. Tests stay apart by
 * making meetings and accounts of their own.
 */
public final class SharedSystem implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == RunningSystem.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(SharedSystem.class, key -> open(), RunningSystem.class);
    }

    private static RunningSystem open() {
        String url = System.getenv("KIEMPHIEU_URL");
        String password = System.getenv(AdminPassword.VARIABLE);
        if (url != null && password != null) {
            String data = System.getenv("KIEMPHIEU_DATA");
            return new RunningSystem(
                    URI.create(url), password, data == null ? null : new DataFolder(Path.of(data)), null);
        }
        return RunningSystem.start(
                RunningSystem.emptyFolder("shared"),
                Boolean.getBoolean("kiemphieu.containers") ? Containers.start() : Map.of());
    }
}
