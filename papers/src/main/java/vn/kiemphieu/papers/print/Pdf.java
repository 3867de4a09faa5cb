package vn.kiemphieu.papers.print;

import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.pdfbox.filter.Filter;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import vn.kiemphieu.papers.Document;

/** Writes PDF files. The same documents give the same bytes, and any number of threads may call at once. */
public final class Pdf {
    /** Pages beyond this wait in a temporary file. */
    private static final long PAGES_IN_MEMORY = 32L << 20;

    static {
        XRLog.setLoggingEnabled(false);
        // The quickest compression makes a long list a fifth larger, and takes a third of the time.
        System.setProperty(Filter.SYSPROP_DEFLATELEVEL, "1");
    }

    private Pdf() {}

    /** Loads the fonts and classes, so that the day's first document is quick. Call it off the main thread at start. */
    public static void warmUp() {
        for (int i = 0; i < 3; i++) {
            Format.PDF.bytes(Specimen.document());
        }
    }

    /**
     * Writes documents one after another, each from a new page, and leaves {@code out} open. Only one is held at a
     * time, so a batch can be of any size. Nothing is written until all have been laid out.
     */
    public static void write(Stream<Document> documents, OutputStream out) throws IOException {
        try (PDDocument file = new PDDocument(MemoryUsageSetting.setupMixed(PAGES_IN_MEMORY).streamCache)) {
            PdfFonts fonts = new PdfFonts(file);
            PDDocumentInformation about = new PDDocumentInformation();
            about.setProducer("Kiemphieu");
            long id = 0;
            for (Iterator<Document> next = documents.iterator(); next.hasNext(); ) {
                Document document = next.next();
                String html = Html.of(document, false);
                id = 31 * id + html.hashCode();
                append(html, file, fonts);
                if (about.getTitle() == null) {
                    about.setTitle(document.name());
                    file.getDocumentCatalog()
                            .setLanguage(document.wording().language().tag());
                }
            }
            if (file.getNumberOfPages() == 0) {
                throw new IllegalArgumentException("There is no document to print");
            }
            // Both would otherwise hold the time of day.
            file.setDocumentInformation(about);
            file.setDocumentId(id);
            BufferedOutputStream buffer = new BufferedOutputStream(out, 1 << 16);
            file.save(buffer, CompressParameters.NO_COMPRESSION);
            buffer.flush();
        }
    }

    /** The pages that a document takes, for choosing between two ways of setting it. */
    public static int pages(Document document) {
        try (PDDocument file = new PDDocument()) {
            append(Html.of(document, false), file, new PdfFonts(file));
            return file.getNumberOfPages();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void append(String html, PDDocument file, PdfFonts fonts) throws IOException {
        PdfRendererBuilder builder = new PdfRendererBuilder();
        builder.usePDDocument(file);
        builder.withHtmlContent(html, null);
        builder.useUnicodeLineBreaker(new LineBreaks());
        builder.useReplacementText("□");
        builder.useUriResolver((base, uri) -> uri != null && uri.startsWith("data:image/png;") ? uri : null);
        fonts.offerTo(builder);
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
            renderer.createPDFWithoutClosing();
        }
    }
}
