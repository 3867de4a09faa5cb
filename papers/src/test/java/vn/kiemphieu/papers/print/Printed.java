package vn.kiemphieu.papers.print;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import vn.kiemphieu.papers.Document;

/** A PDF as its reader meets it: the words of each page, how far they reach, and what a scanner sees. */
record Printed(List<String> pages, double rightmostMm) {
    static Printed of(Document document) throws IOException {
        return of(Format.PDF.bytes(document));
    }

    static Printed of(byte[] pdf) throws IOException {
        double[] rightmost = {0};
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                if (!letter.getUnicode().isBlank()) {
                    rightmost[0] = Math.max(rightmost[0], (letter.getX() + letter.getWidth()) * 25.4 / 72);
                }
                super.processTextPosition(letter);
            }
        };
        reader.setLineSeparator("\n");
        List<String> pages = new ArrayList<>();
        try (PDDocument file = Loader.loadPDF(pdf)) {
            for (int page = 1; page <= file.getNumberOfPages(); page++) {
                reader.setStartPage(page);
                reader.setEndPage(page);
                pages.add(reader.getText(file));
            }
        }
        return new Printed(pages, rightmost[0]);
    }

    static String scan(byte[] pdf, int page, BarcodeFormat kind) throws Exception {
        try (PDDocument file = Loader.loadPDF(pdf)) {
            BufferedImage image = new PDFRenderer(file).renderImageWithDPI(page, 200);
            int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            var seen = new BinaryBitmap(
                    new HybridBinarizer(new RGBLuminanceSource(image.getWidth(), image.getHeight(), pixels)));
            return new MultiFormatReader()
                    .decode(
                            seen,
                            Map.of(DecodeHintType.TRY_HARDER, true, DecodeHintType.POSSIBLE_FORMATS, List.of(kind)))
                    .getText();
        }
    }

    String text() {
        return String.join("\n", pages);
    }
}
