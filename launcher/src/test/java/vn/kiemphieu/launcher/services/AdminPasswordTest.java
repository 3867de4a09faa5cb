package vn.kiemphieu.launcher.services;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.launcher.console.Console;
import vn.kiemphieu.launcher.folder.Keys;

class AdminPasswordTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    @TempDir
    Path keys;

    @Test
    void aFirstStartThatIsInterruptedSetsAndShowsAPasswordNextTime() throws IOException {
        run(Map.of()).variables(true);
        assertThat(printed.size()).isZero();

        AdminPassword second = run(Map.of());
        Map<String, String> variables = second.variables(false);
        second.taken();
        assertThat(variables).containsEntry(AdminPassword.RESET, "true");
        assertThat(printed.toString(UTF_8)).contains(variables.get(AdminPassword.VARIABLE));
    }

    @Test
    void aKnownPasswordIsNeitherResetNorShownByARestart() throws IOException {
        AdminPassword admin = run(Map.of(AdminPassword.VARIABLE, "do-nguoi-dung-dat", AdminPassword.RESET, "true"));
        assertThat(admin.variables(true)).containsEntry(AdminPassword.VARIABLE, "do-nguoi-dung-dat");
        admin.taken();

        assertThat(admin.variables(false)).containsEntry(AdminPassword.RESET, "false");
        assertThat(run(Map.of()).variables(false)).containsEntry(AdminPassword.RESET, "false");
        assertThat(printed.size()).isZero();
    }

    private AdminPassword run(Map<String, String> environment) {
        PrintStream out = new PrintStream(printed, true, UTF_8);
        return new AdminPassword(new Keys(keys), environment, new Console(out, out, Language.EN));
    }
}
