package vn.kiemphieu.files.sheets;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** A workbook's table of strings. A large one goes to a temporary file, so its size does not decide the heap's. */
final class SharedStrings implements Closeable {
    private static final int PAGE = 32;
    private static final int MOST_STRINGS = 30_000_000;
    private static final int BYTES_IN_MEMORY = 16 << 20;

    /** Cleaned cells hold no control character. */
    private static final String END = "\n";

    /** Kept in memory if it has bytes, and otherwise in the file. */
    private static final class Page {
        byte @Nullable [] bytes;
        long position;
        int length;
    }

    private final List<Page> pages = new ArrayList<>();
    private final StringBuilder filling = new StringBuilder();
    private final int[] cachedPage = new int[256];
    private final String[][] cache = new String[256][];
    private @Nullable FileChannel file;
    private int count;
    private long bytes;

    void load(Xml xml) throws IOException, XMLStreamException {
        Arrays.fill(cachedPage, -1);
        for (String tag = xml.next(0); tag != null; tag = xml.next(0)) {
            if (tag.equals("si")) {
                filling.append(CellText.clean(xml.richText())).append(END);
                if (++count > MOST_STRINGS) {
                    throw new UnreadableFile(FileFault.UNPACKS_TOO_LARGE, 0);
                } else if (count % PAGE == 0) {
                    store();
                }
            }
        }
        store();
    }

    String get(int index) throws IOException {
        int number = Objects.checkIndex(index, count) / PAGE;
        int slot = number % cache.length;
        if (cachedPage[slot] != number) {
            cache[slot] = new String(bytesOf(pages.get(number)), StandardCharsets.UTF_8).split(END, -1);
            cachedPage[slot] = number;
        }
        return cache[slot][index % PAGE];
    }

    private void store() throws IOException {
        byte[] data = filling.toString().getBytes(StandardCharsets.UTF_8);
        filling.setLength(0);
        Page page = new Page();
        pages.add(page);
        bytes += data.length;
        if (bytes <= BYTES_IN_MEMORY) {
            page.bytes = data;
            return;
        }
        FileChannel channel = file();
        page.position = channel.position();
        page.length = data.length;
        for (ByteBuffer buffer = ByteBuffer.wrap(data); buffer.hasRemaining(); ) {
            channel.write(buffer);
        }
    }

    private byte[] bytesOf(Page page) throws IOException {
        if (page.bytes != null) {
            return page.bytes;
        }
        byte[] data = new byte[page.length];
        for (ByteBuffer buffer = ByteBuffer.wrap(data); buffer.hasRemaining(); ) {
            if (file().read(buffer, page.position + buffer.position()) < 0) {
                throw new IOException("The temporary file of strings was cut short");
            }
        }
        return data;
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("kiemphieu-strings", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
