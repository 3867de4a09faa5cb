package vn.kiemphieu.files;

import static org.assertj.core.api.Assertions.assertThat;
import static vn.kiemphieu.files.Archives.repeat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The module's tests run in a heap of 256 MB, so these fail if a limit is met only after the file is loaded. */
class LimitsTest {
    @TempDir
    Path folder;

    private static List<String> problems(Path file) throws IOException {
        return Outcome.placed(
                RegisterReader.read(file, Mapping.DETECT, holder -> {}).problems());
    }

    @Test
    void twoMillionHoldersAreReadAndOneMoreIsRefused() throws IOException {
        Path file = folder.resolve("large");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("Code,Name,ID number,Shares\n");
            for (int i = 0; i <= 2_000_000; i++) {
                out.write("C" + i + ",An,P" + i + ",1\n");
            }
        }
        Summary summary = RegisterReader.read(file, Mapping.DETECT, holder -> {});
        assertThat(summary.count()).isEqualTo(2_000_000);
        assertThat(Outcome.placed(summary.problems())).containsExactly("too-many-holders@0");
    }

    @Test
    void sharesStopAtTenToTheThirteenth() throws IOException {
        String rows = "Name,Shares\nAn,10000000000000\n";
        assertThat(Outcome.of(rows).result()).containsExactly("An=10000000000000");
        assertThat(Outcome.of(rows + "Ba,1").result()).containsExactly("too-many-shares@3");
        assertThat(Outcome.of("Name,Shares", "An," + "9".repeat(30)).result()).containsExactly("too-many-shares@2");
    }

    @Test
    void aFileOver256MbIsRefused() throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("large").toFile(), "rw")) {
            file.setLength((256L << 20) + 1);
        }
        assertThat(problems(folder.resolve("large"))).containsExactly("file-too-large@0");
    }

    @Test
    void aWorkbookThatUnpacksPast1GbIsRefused() throws IOException {
        Path file = Archives.xlsx(folder.resolve("large"), out -> repeat(out, "<si/>".repeat(1 << 18), 820), out -> {});
        assertThat(problems(file)).containsExactly("unpacks-too-large@0");
    }

    @Test
    void oneHugeCellIsRefused() throws IOException {
        Path file = Archives.xlsx(folder.resolve("large"), out -> {}, out -> {
            repeat(out, "<row><c t='str'><v>", 1);
            repeat(out, "a".repeat(1 << 20), 300);
            repeat(out, "</v></c></row>", 1);
        });
        assertThat(problems(file)).containsExactly("cell-too-large@1");
        assertThat(Outcome.of("Name,Shares", "a".repeat(2 << 20)).result()).containsExactly("cell-too-large@2");
    }

    @Test
    void aTableOfStringsLargerThanTheHeapIsRead() throws IOException {
        Archives.Part strings = out -> {
            repeat(out, "<si><t>Name</t></si><si><t>Shares</t></si>", 1);
            repeat(out, ("<si><t>" + "a".repeat(900) + "</t></si>").repeat(1000), 300);
            repeat(out, "<si><r><t>Lê </t></r><r><t>An_x000D_</t></r><rPh><t>note</t></rPh></si>", 1);
        };
        String rows =
                "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row><row><c t='s'><v>300002</v></c><c><v>5</v></c></row>";
        Path file = Archives.xlsx(folder.resolve("large"), strings, out -> repeat(out, rows, 1));
        assertThat(Outcome.of(file, Mapping.DETECT).result()).containsExactly("Lê An=5");
    }
}
