package vn.kiemphieu.papers.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import vn.kiemphieu.papers.Text;

class SpreadsheetTest {
    private record Holder(String name, long shares) {}

    private static final List<SheetColumn<Holder>> COLUMNS = List.of(
            SheetColumn.text(Text.of("Họ tên"), 30, Holder::name),
            SheetColumn.summed(Text.of("Cổ phần"), Holder::shares));

    @Test
    void textStaysText() throws IOException {
        List<String> names = List.of("=1+1", "<b>Ẩn</b> & 😀", "007", "@A1", "_x0041_");
        try (XSSFWorkbook book =
                write(names.stream().map(name -> new Holder(name, 1)).toList())) {
            for (int i = 0; i < names.size(); i++) {
                var cell = book.getSheetAt(0).getRow(i + 1).getCell(0);
                assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
                assertThat(cell.getStringCellValue()).isEqualTo(names.get(i));
            }
        }
    }

    @Test
    void aLongSheetEndsWithItsExactTotal() throws IOException {
        try (XSSFWorkbook book = write(Collections.nCopies(1_499, new Holder("An\0", 6_000_000_001L)))) {
            var total = book.getSheetAt(0).getRow(1_500);
            assertThat(book.getSheetAt(0).getPhysicalNumberOfRows()).isEqualTo(1_501);
            assertThat(total.getCell(0).getStringCellValue()).isEqualTo("Tổng");
            assertThat(total.getCell(1).getRawValue()).isEqualTo("8994000001499");
        }
    }

    @Test
    void aNumberThatExcelWouldRoundIsWrittenAsText() throws IOException {
        try (XSSFWorkbook book = write(List.of(new Holder("An", Long.MAX_VALUE)))) {
            assertThat(book.getSheetAt(0).getRow(1).getCell(1).getStringCellValue())
                    .isEqualTo("9223372036854775807");
        }
    }

    private static XSSFWorkbook write(List<Holder> holders) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Spreadsheet book = new Spreadsheet(out)) {
            book.sheet("Kết quả: HĐQT/BKS <'vòng 1'> & [các vòng sau]", COLUMNS, holders.stream(), Text.of("Tổng"));
        }
        return new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()));
    }
}
