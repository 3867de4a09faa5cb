package vn.kiemphieu.files.sheets;

import java.io.Closeable;
import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet that hold something, from top to bottom. */
public abstract class Rows implements Closeable {
    private static final int MOST_ROWS = 5_000_000;

    private int reached;

    Rows() {}

    /** The next row of the file, empty or not; null at the end. */
    abstract @Nullable Row parse() throws IOException, XMLStreamException;

    /** Null at the end. Whatever a parser throws on bad bytes leaves here as a named refusal. */
    public final @Nullable Row next() throws UnreadableFile {
        try {
            for (Row row = parse(); row != null; row = parse()) {
                if (row.number() <= reached) {
                    throw new UnreadableFile(FileFault.DAMAGED, 0);
                } else if (row.number() > MOST_ROWS) {
                    throw new UnreadableFile(FileFault.TOO_MANY_ROWS, 0);
                }
                reached = row.number();
                if (row.filled() > 0) {
                    return row;
                }
            }
            return null;
        } catch (IOException | XMLStreamException | RuntimeException failure) {
            throw UnreadableFile.from(failure, reached + 1);
        }
    }

    final int reached() {
        return reached;
    }
}
