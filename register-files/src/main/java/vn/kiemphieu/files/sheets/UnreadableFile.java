package vn.kiemphieu.files.sheets;

import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.csv.CSVException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Names;

/** A named refusal of a file. */
public final class UnreadableFile extends IOException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;
    private final int row;

    UnreadableFile(FileFault fault, int row, Object... arguments) {
        super(Names.of(fault));
        this.reason = fault.with(arguments);
        this.row = row;
    }

    /** Names a parser's failure. A parser may have wrapped a refusal that one of our own streams threw. */
    static UnreadableFile from(Exception failure, int row) {
        FileFault fault = FileFault.DAMAGED;
        Throwable cause = failure;
        while (cause != null) {
            if (cause instanceof UnreadableFile named) {
                return new UnreadableFile((FileFault) named.reason.phrase(), Math.max(row, named.row));
            } else if (cause instanceof EncryptedDocumentException) {
                fault = FileFault.ENCRYPTED;
            } else if (cause instanceof OldExcelFormatException) {
                fault = FileFault.OTHER_FORMAT;
            } else if (cause instanceof CSVException) {
                fault = FileFault.BROKEN_QUOTES;
            }
            cause = cause instanceof XMLStreamException xml ? xml.getNestedException() : cause.getCause();
        }
        UnreadableFile named = new UnreadableFile(fault, row);
        named.initCause(failure);
        return named;
    }

    public Message reason() {
        return reason;
    }

    /** The row where reading stopped, or 0. */
    public int row() {
        return row;
    }
}
