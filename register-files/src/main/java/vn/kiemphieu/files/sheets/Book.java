package vn.kiemphieu.files.sheets;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;

/** A file of one or more sheets. A text file has one, with no name. */
public interface Book extends Closeable {
    long MOST_BYTES = 256L << 20;
    int MOST_SHEETS = 100;

    record Sheet(int index, String name, boolean hidden) {}

    List<Sheet> sheets();

    Rows rows(Sheet sheet) throws IOException;

    /** The encoding of a text file; null for a workbook. */
    default @Nullable Charset encoding() {
        return null;
    }

    default boolean isCommaSeparated() {
        return false;
    }

    /**
     * Tells the format from the content.
     *
     * @param encoding of a text file without a byte-order mark; null to detect it
     * @param isHeading recognises a column's heading, which shows the separator of a text file
     */
    static Book open(Path file, @Nullable String encoding, Predicate<String> isHeading) throws IOException {
        long size = Files.size(file);
        if (size == 0 || size > MOST_BYTES) {
            throw new UnreadableFile(size == 0 ? FileFault.EMPTY_FILE : FileFault.FILE_TOO_LARGE, 0);
        }
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(4096);
        }
        return switch (FileMagic.valueOf(Arrays.copyOf(head, 64))) {
            case OOXML -> XlsxBook.open(file);
            case OLE2 -> XlsBook.open(file);
            case PDF -> throw new UnreadableFile(FileFault.PDF, 0);
            case RTF, JPEG, PNG, TIFF, BIFF2, BIFF3, BIFF4 -> throw new UnreadableFile(FileFault.OTHER_FORMAT, 0);
            default -> TextBook.open(file, Encodings.of(file, head, encoding), isHeading);
        };
    }
}
