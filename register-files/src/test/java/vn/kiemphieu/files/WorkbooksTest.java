package vn.kiemphieu.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbooksTest {
    private static final List<Object> HEADER = List.of("Họ tên", "CCCD", "Ngày cấp", "Số cổ phần");

    static Sheet fill(Sheet sheet, List<List<Object>> rows) {
        for (List<Object> values : rows) {
            var row = sheet.createRow(sheet.getLastRowNum() + 1);
            for (Object value : values) {
                Cell cell = row.createCell(row.getPhysicalNumberOfCells());
                if (value instanceof Number number) {
                    cell.setCellValue(number.doubleValue());
                } else if (value.toString().startsWith("=")) {
                    cell.setCellFormula(value.toString().substring(1));
                } else {
                    cell.setCellValue(value.toString());
                }
            }
        }
        return sheet;
    }

    static byte[] saved(Workbook book) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return out.toByteArray();
    }

    private static void format(Cell cell, String code) {
        Workbook book = cell.getSheet().getWorkbook();
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(code));
        cell.setCellStyle(style);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void numbersFormulasAndHiddenRowsAreReadAsExcelMeansThem(boolean xlsx) throws IOException {
        try (Workbook book = WorkbookFactory.create(xlsx)) {
            Sheet sheet = fill(
                    book.createSheet(),
                    List.of(
                            HEADER,
                            List.of("An", 777000111, 44270, 18600),
                            List.of("=\"B\"&\"a\"", 79200000001L, "2021-03-16", "=0.1*3*1000"),
                            List.of("Tổng cộng", "", "", "=SUM(D2:D3)")));
            format(sheet.getRow(1).getCell(1), "000000000000");
            format(sheet.getRow(1).getCell(2), "m/d/yy");
            sheet.getRow(2).setZeroHeight(true);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            Outcome read = Outcome.of(saved(book));
            assertThat(read.result()).containsExactly("An=18600", "Ba=300");
            assertThat(read.holders()).extracting(Holder::idNumber).containsExactly("000777000111", "079200000001");
            assertThat(read.holders()).extracting(Holder::issueDate).containsExactly("15/03/2021", "16/03/2021");
            assertThat(read.warnings()).containsExactly("codes-assigned@0", "zero-restored@3", "hidden-row@3");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStoredFractionIsNotThousandsAndAnUncalculatedFormulaIsNotZero(boolean xlsx) throws IOException {
        try (Workbook book = WorkbookFactory.create(xlsx)) {
            fill(
                    book.createSheet(),
                    List.of(
                            HEADER,
                            List.of("An", "01", "", 1.234),
                            List.of("Ba", 1e17, "", 1),
                            List.of("Ca", "02", "", "=1+1")));
            Outcome read = Outcome.of(saved(book));
            assertThat(read.result()).startsWith("bad-shares@2", "digits-lost@3");
            // An .xls stores 0 for a formula that was never calculated, and does not mark it.
            assertThat(xlsx ? read.result() : read.warnings()).contains(xlsx ? "formula-error@4" : "zero-shares@4");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSheetWithTheListIsFoundAndTwoListsNeedAChoice(boolean xlsx) throws IOException {
        try (Workbook book = WorkbookFactory.create(xlsx)) {
            fill(book.createSheet("Bìa"), List.of(List.of("Hướng dẫn")));
            fill(book.createSheet("Một"), List.of(HEADER, List.of("An", "01", "", 1)));
            assertThat(Outcome.of(saved(book)).result()).containsExactly("An=1");
            assertThat(Outcome.of(saved(book)).warnings()).contains("sheet-not-read@0");
            fill(book.createSheet("Hai"), List.of(HEADER, List.of("Ba", "02", "", 2)));
            assertThat(Outcome.of(saved(book)).result()).containsExactly("several-sheets@0");
            assertThat(Outcome.of(saved(book), new Mapping(Map.of(), "Hai", null, null))
                            .result())
                    .containsExactly("Ba=2");
        }
    }

    @Test
    void aWorkbookThatFailsItsChecksumIsRefused() throws IOException {
        byte[] bytes = Files.readAllBytes(Outcome.SAMPLES.resolve("depository.xlsx"));
        int nameInDirectory = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("xl/worksheets/sheet1.xml");
        bytes[nameInDirectory - 30] ^= 1;
        assertThat(Outcome.of(bytes).result()).singleElement().asString().startsWith("damaged");
    }

    @Test
    void aPasswordIsNamedAsTheCause() throws Exception {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream out = encryptor.getDataStream(container)) {
                Files.copy(Outcome.SAMPLES.resolve("depository.xlsx"), out);
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            container.writeFilesystem(out);
            assertThat(Outcome.of(out.toByteArray()).result()).containsExactly("encrypted@0");
        }
        byte[] xls;
        try (Workbook book = WorkbookFactory.create(false)) {
            fill(book.createSheet(), List.of(HEADER));
            Biff8EncryptionKey.setCurrentUserPassword("secret");
            xls = saved(book);
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertThat(Outcome.of(xls).result()).containsExactly("encrypted@0");
    }
}
