package vn.kiemphieu.files.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** An Excel 97–2003 workbook, read record by record. */
final class XlsBook implements Book {
    /** This format's strings are held in memory. A full sheet of 65,536 holders is well below the limit. */
    private static final long MOST_XLS_BYTES = 40L << 20;

    private final POIFSFileSystem container;
    private final List<BoundSheetRecord> bounds = new ArrayList<>();
    private final NumberStyles styles = new NumberStyles();

    private XlsBook(POIFSFileSystem container) {
        this.container = container;
    }

    static XlsBook open(Path file) throws IOException {
        if (Files.size(file) > MOST_XLS_BYTES) {
            throw new UnreadableFile(FileFault.XLS_TOO_LARGE, 0);
        }
        // From a stream: opened as a file it would be mapped, and Windows could not delete it afterwards.
        try (InputStream in = Files.newInputStream(file)) {
            XlsBook book = new XlsBook(new POIFSFileSystem(in));
            book.load();
            return book;
        } catch (IOException | RuntimeException failure) {
            throw UnreadableFile.from(failure, 0);
        }
    }

    private void load() throws IOException {
        RecordFactoryInputStream records = records();
        for (Object record = records.nextRecord();
                record != null && !(record instanceof EOFRecord);
                record = records.nextRecord()) {
            if (record instanceof BoundSheetRecord bound) {
                bounds.add(bound);
            } else if (record instanceof FormatRecord format) {
                styles.addFormat(format.getIndexCode(), format.getFormatString());
            } else if (record instanceof ExtendedFormatRecord style) {
                styles.addStyle(style.getFormatIndex());
            } else if (record instanceof DateWindow1904Record window) {
                styles.countDaysFrom1904(window.getWindowing() == 1);
            }
        }
        if (bounds.isEmpty() || bounds.size() > MOST_SHEETS) {
            throw new UnreadableFile(bounds.isEmpty() ? FileFault.DAMAGED : FileFault.TOO_MANY_SHEETS, 0);
        }
        bounds.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
    }

    private RecordFactoryInputStream records() throws IOException {
        DirectoryNode root = container.getRoot();
        if (!root.hasEntryCaseInsensitive("Workbook")) {
            boolean encrypted = root.hasEntryCaseInsensitive("EncryptedPackage");
            throw new UnreadableFile(encrypted ? FileFault.ENCRYPTED : FileFault.OTHER_FORMAT, 0);
        }
        return new RecordFactoryInputStream(
                root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook")), false);
    }

    @Override
    public List<Sheet> sheets() {
        List<Sheet> sheets = new ArrayList<>();
        for (BoundSheetRecord bound : bounds) {
            boolean hidden = bound.isHidden() || bound.isVeryHidden();
            sheets.add(new Sheet(sheets.size(), CellText.clean(bound.getSheetname()), hidden));
        }
        return sheets;
    }

    @Override
    public Rows rows(Sheet sheet) throws IOException {
        return new XlsRows(records(), sheet.index(), styles);
    }

    @Override
    public void close() throws IOException {
        container.close();
    }
}
