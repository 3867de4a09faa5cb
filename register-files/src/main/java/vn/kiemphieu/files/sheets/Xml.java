package vn.kiemphieu.files.sheets;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One XML part of an .xlsx, read tag by tag, with bounds on everything that the parser would hold in memory. */
final class Xml implements Closeable {
    private static final int LONGEST_TOKEN = 1 << 20;
    private static final int DEEPEST = 100;
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final Guard in;
    private final XMLStreamReader reader;
    private final StringBuilder text = new StringBuilder();
    private int depth;

    Xml(ZipFile zip, ZipEntry entry) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // With no DTD these would count only escapes such as &amp;, of which a large register has many.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
        in = new Guard(zip.getInputStream(entry), entry);
        reader = factory.createXMLStreamReader(in);
    }

    /** The name of the next element that opens, or null when the element at depth {@code within} ends first. */
    @Nullable
    String next(int within) throws IOException, XMLStreamException {
        while (depth >= within && reader.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                in.sinceTag = 0;
                return reader.getLocalName();
            }
        }
        return null;
    }

    int depth() {
        return depth;
    }

    String attribute(String name) {
        String value = reader.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    int number(String name, int absent) {
        String value = attribute(name);
        return value.isEmpty() ? absent : Integer.parseInt(value);
    }

    /** All the text inside the element just opened. */
    String text() throws IOException, XMLStreamException {
        text.setLength(0);
        for (int within = depth; depth >= within; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
        return text.toString();
    }

    /** A string's runs joined, without its phonetic notes, and with escapes such as _x000D_ undone. */
    String richText() throws IOException, XMLStreamException {
        String joined = "";
        int within = depth;
        for (String tag = next(within); tag != null; tag = next(within)) {
            if (tag.equals("rPh")) {
                text();
            } else if (tag.equals("t") && joined.length() < LONGEST_TOKEN / 16) {
                joined = joined.isEmpty() ? text() : joined + text();
            }
        }
        return joined.contains("_x") ? ESCAPE.matcher(joined).replaceAll(Xml::unescape) : joined;
    }

    private static String unescape(MatchResult escape) {
        return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
    }

    private int step() throws IOException, XMLStreamException {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
            throw new UnreadableFile(FileFault.DAMAGED, 0);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Holds a part to its declared size and checksum, and a tag or its text to {@link #LONGEST_TOKEN}. */
    private static final class Guard extends CheckedInputStream {
        private final long checksum;
        private long left;
        private int sinceTag;

        Guard(InputStream in, ZipEntry declared) {
            super(in, new CRC32());
            checksum = declared.getCrc();
            left = declared.getSize();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int n = super.read(buffer, offset, length);
            if (n < 0 && getChecksum().getValue() != checksum) {
                throw new UnreadableFile(FileFault.DAMAGED, 0);
            }
            left -= n;
            sinceTag += n;
            if (left < 0 || sinceTag > LONGEST_TOKEN) {
                throw new UnreadableFile(left < 0 ? FileFault.DAMAGED : FileFault.CELL_TOO_LARGE, 0);
            }
            return n;
        }
    }
}
