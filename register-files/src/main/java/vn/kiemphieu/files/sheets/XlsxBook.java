package vn.kiemphieu.files.sheets;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** An .xlsx workbook. Its parts are streamed here because the libraries hold all of its strings in memory. */
final class XlsxBook implements Book {
    private static final long MOST_UNPACKED = 1L << 30;

    private record Link(String id, String type, String path) {}

    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sheetPaths = new ArrayList<>();
    private final SharedStrings strings = new SharedStrings();
    private final NumberStyles styles = new NumberStyles();

    private XlsxBook(ZipFile zip) {
        this.zip = zip;
    }

    static XlsxBook open(Path file) throws IOException {
        XlsxBook book = null;
        try {
            book = new XlsxBook(new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1));
            book.load();
            return book;
        } catch (IOException | XMLStreamException | RuntimeException failure) {
            if (book != null) {
                book.close();
            }
            throw UnreadableFile.from(failure, 0);
        }
    }

    private void load() throws IOException, XMLStreamException {
        if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_UNPACKED) {
            throw new UnreadableFile(FileFault.UNPACKS_TOO_LARGE, 0);
        }
        String workbook = links("").stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .map(Link::path)
                .filter(path -> path.endsWith(".xml"))
                .findFirst()
                .orElseThrow(() -> new UnreadableFile(FileFault.OTHER_FORMAT, 0));
        List<Link> links = links(workbook);
        loadSheets(workbook, links);
        for (Link link : links) {
            if (link.type().endsWith("/styles")) {
                loadStyles(link.path());
            } else if (link.type().endsWith("/sharedStrings") && entry(link.path()) != null) {
                try (Xml xml = part(link.path())) {
                    strings.load(xml);
                }
            }
        }
    }

    private void loadSheets(String workbook, List<Link> links) throws IOException, XMLStreamException {
        try (Xml xml = part(workbook)) {
            for (String tag = xml.next(0); tag != null; tag = xml.next(0)) {
                if (tag.equals("workbookPr") && xml.flag("date1904")) {
                    styles.countDaysFrom1904(true);
                } else if (tag.equals("sheet")) {
                    String id = xml.attribute("id");
                    sheetPaths.add(links.stream()
                            .filter(link -> link.id().equals(id))
                            .findFirst()
                            .orElseThrow()
                            .path());
                    boolean hidden = xml.attribute("state").endsWith("idden");
                    sheets.add(new Sheet(sheets.size(), CellText.clean(xml.attribute("name")), hidden));
                    if (sheets.size() > MOST_SHEETS) {
                        throw new UnreadableFile(FileFault.TOO_MANY_SHEETS, 0);
                    }
                }
            }
        }
        if (sheets.isEmpty()) {
            throw new UnreadableFile(FileFault.OTHER_FORMAT, 0);
        }
    }

    private void loadStyles(String path) throws IOException, XMLStreamException {
        try (Xml xml = part(path)) {
            String section = "";
            for (String tag = xml.next(0); tag != null; tag = xml.next(0)) {
                if (xml.depth() == 2) {
                    section = tag;
                } else if (section.equals("numFmts") && tag.equals("numFmt")) {
                    styles.addFormat(xml.number("numFmtId", 0), xml.attribute("formatCode"));
                } else if (section.equals("cellXfs") && tag.equals("xf")) {
                    styles.addStyle(xml.number("numFmtId", 0));
                }
            }
        }
    }

    /** The parts that one part refers to; the empty path is the archive's root. */
    private List<Link> links(String from) throws IOException, XMLStreamException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String path = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (entry(path) == null) {
            return links;
        }
        try (Xml xml = part(path)) {
            for (String tag = xml.next(0); tag != null && links.size() < 2000; tag = xml.next(0)) {
                String target = CellText.clean(xml.attribute("Target")).replace('\\', '/');
                links.add(new Link(
                        CellText.clean(xml.attribute("Id")),
                        CellText.clean(xml.attribute("Type")),
                        target.startsWith("/") ? target.substring(1) : folder + target));
            }
        }
        return links;
    }

    /** Names of parts ignore case, and some writers use backslashes. */
    private @Nullable ZipEntry entry(String path) {
        return zip.stream()
                .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(path))
                .findFirst()
                .orElse(null);
    }

    private Xml part(String path) throws IOException, XMLStreamException {
        ZipEntry entry = entry(path);
        if (entry == null) {
            throw new UnreadableFile(FileFault.DAMAGED, 0);
        }
        return new Xml(zip, entry);
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public Rows rows(Sheet sheet) throws UnreadableFile {
        try {
            return new XlsxRows(part(sheetPaths.get(sheet.index())), strings, styles);
        } catch (IOException | XMLStreamException | RuntimeException failure) {
            throw UnreadableFile.from(failure, 0);
        }
    }

    @Override
    public void close() throws IOException {
        try (strings) {
            zip.close();
        }
    }
}
