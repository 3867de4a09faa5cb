package vn.kiemphieu.system.harness;

import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Like {@link SharedSystem}, but a second system, for the tests that kill processes or destroy data. The harness always
 * starts it itself, whatever KIEMPHIEU_URL says. A test leaves it able to recover, and the next waits until it has.
 */
public final class BreakableSystem implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == RunningSystem.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        RunningSystem system = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(
                        BreakableSystem.class,
                        key -> RunningSystem.start(RunningSystem.emptyFolder("breakable"), Map.of()),
                        RunningSystem.class);
        system.awaitReady();
        return system;
    }
}
