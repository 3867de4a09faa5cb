package vn.kiemphieu.papers.print;

import com.openhtmltopdf.extend.impl.FSDefaultCacheStore;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The fonts of one PDF file: each is read when first needed, and embedded once however many documents use it. */
final class PdfFonts {
    private static final FSDefaultCacheStore METRICS = new FSDefaultCacheStore();

    static {
        FontMappers.set(new NoSystemFonts());
    }

    private final PDDocument file;
    private final Map<Face, PDFont> loaded = new EnumMap<>(Face.class);

    PdfFonts(PDDocument file) {
        this.file = file;
    }

    void offerTo(PdfRendererBuilder builder) {
        builder.useCacheStore(PdfRendererBuilder.CacheStore.PDF_FONT_METRICS, METRICS);
        for (Face face : Face.values()) {
            PDFontSupplier supplier = new PDFontSupplier(null) {
                @Override
                public PDFont supply() {
                    return loaded.computeIfAbsent(face, PdfFonts.this::load);
                }
            };
            builder.useFont(
                    supplier,
                    face.family,
                    face.bold ? 700 : 400,
                    face.italic ? FontStyle.ITALIC : FontStyle.NORMAL,
                    true);
        }
    }

    private PDFont load(Face face) {
        try {
            return PDType0Font.load(file, face.open(), true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Left alone, PDFBox scans the machine's fonts for its 14 standard ones and writes a cache in the home folder. */
    private static final class NoSystemFonts implements FontMapper {
        private final TrueTypeFont standIn = Face.REGULAR.open();

        @Override
        public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(standIn, false);
        }

        @Override
        public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(standIn, false);
        }

        @Override
        public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo info) {
            return new CIDFontMapping(null, standIn, false);
        }
    }
}
