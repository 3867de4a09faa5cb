package vn.kiemphieu.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProxyListReaderTest {
    @TempDir
    Path folder;

    private final List<ProxyLetter> letters = new ArrayList<>();

    private Summary read(String... lines) throws IOException {
        return ProxyListReader.read(
                Files.write(folder.resolve("proxies"), List.of(lines)), Mapping.DETECT, letters::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mã cổ đông,Tên cổ đông,Số ĐKSH,Người được ủy quyền,Số CCCD,Số CP sở hữu,Số CP ủy quyền",
                "Holder code,Holder name,Holder ID number,Proxy name,Proxy ID,Shares held,Shares",
                "Bên ủy quyền,,,Bên nhận uỷ quyền,,Số cổ phần,\nMã số,Họ tên,CCCD,Họ tên,CCCD,Sở hữu,Ủy quyền",
                "Ma CD,Nguoi uy quyen,CMND nguoi uy quyen,Ho ten nguoi dai dien,CMND nguoi dai dien,Ngay uy quyen,So co phan duoc uy quyen"
            })
    void theTwoPartiesAreToldApart(String header) throws IOException {
        Summary summary =
                read(header, "A1,An,001,Bình,002,9000,1.500", "A2,Ca,003,Bình,002,50,", "Tổng cộng,,,,,9050,1500");
        int row = (int) header.lines().count() + 1;
        assertThat(Outcome.placed(summary.problems())).isEmpty();
        assertThat(summary.mismatches()).isEmpty();
        assertThat(letters)
                .containsExactly(
                        new ProxyLetter(row, "A1", "001", "An", "Bình", "002", "", 1500L),
                        new ProxyLetter(row + 1, "A2", "003", "Ca", "Bình", "002", "", null));
    }

    @Test
    void aLetterNeedsBothPartiesAndSomeShares() throws IOException {
        Summary summary = read(
                "Holder ID number,Proxy name,Proxy ID number,Proxy holder code,Shares",
                "001,Bình,,A7,toàn bộ",
                ",Bình,002,,",
                "003,,002,,",
                "004,Bình,,,",
                "005,Bình,002,,0");
        assertThat(letters).containsExactly(new ProxyLetter(2, "", "001", "", "Bình", "", "A7", null));
        assertThat(Outcome.placed(summary.problems()))
                .containsExactly("missing-value@3", "missing-value@4", "missing-value@5", "no-shares-given@6");
    }
}
