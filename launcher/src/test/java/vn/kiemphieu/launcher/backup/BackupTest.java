package vn.kiemphieu.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vn.kiemphieu.launcher.console.Failure;
import vn.kiemphieu.launcher.folder.Keys;

class BackupTest {
    @ParameterizedTest
    @ValueSource(strings = {"57P01", "57P03", "08006"})
    void aDatabaseThatIsStoppingIsReportedInWordsAndLeavesNoFile(
            String state, @TempDir Path keys, @TempDir Path copies) {
        assertThatThrownBy(() -> backUpRefusedWith(state, keys, copies))
                .isInstanceOf(Failure.class)
                .hasMessageStartingWith("No backup was taken: the database has stopped");
        assertThat(copies).isEmptyDirectory();
    }

    @Test
    void anyOtherRefusalKeepsItsCause(@TempDir Path keys, @TempDir Path copies) {
        assertThatThrownBy(() -> backUpRefusedWith("28P01", keys, copies)).isInstanceOf(SQLException.class);
    }

    private static void backUpRefusedWith(String state, Path keys, Path copies) throws IOException, SQLException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            new Thread(() -> refuse(server, state)).start();
            Backup.write("127.0.0.1:" + server.getLocalPort(), new Keys(keys), copies.resolve("copy.zip"));
        }
    }

    /** Speaks enough of PostgreSQL's protocol to decline TLS and answer the start-up with an error. */
    private static void refuse(ServerSocket server, String state) {
        byte[] error = ("SFATAL\0C" + state + "\0Mrefused\0\0").getBytes(UTF_8);
        try (Socket client = server.accept()) {
            DataInputStream in = new DataInputStream(client.getInputStream());
            DataOutputStream out = new DataOutputStream(client.getOutputStream());
            while (in.readNBytes(in.readInt() - Integer.BYTES).length == Integer.BYTES) {
                out.writeByte('N');
            }
            out.writeByte('E');
            out.writeInt(Integer.BYTES + error.length);
            out.write(error);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
