package vn.kiemphieu.system.printing;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import vn.kiemphieu.system.harness.Api;
import vn.kiemphieu.system.harness.Launched;
import vn.kiemphieu.system.harness.Meeting;
import vn.kiemphieu.system.harness.Pdf;

/** A printed PDF. A copy is kept in target/printed, to be looked at. */
final class Sheets {
    private final byte[] pdf;

    private Sheets(byte[] pdf) {
        this.pdf = pdf;
    }

    static Sheets of(Api api, Meeting meeting, String route) throws IOException {
        byte[] pdf = api.call("GET", meeting.path("registration", route), null).bytes();
        Path kept = Files.createDirectories(Launched.CHECKOUT.resolve("system-tests/target/printed"));
        Files.write(kept.resolve((meeting.id() + route).replaceAll("[^\\w-]+", "_") + ".pdf"), pdf);
        return new Sheets(pdf);
    }

    static Sheets of(Meeting meeting, String route) throws IOException {
        return of(meeting.api(), meeting, route);
    }

    String text() {
        return Pdf.text(pdf);
    }

    int pages() throws IOException {
        try (PDDocument file = Loader.loadPDF(pdf)) {
            return file.getNumberOfPages();
        }
    }

    /** What a scanner reads on a page, counted from 1. */
    Optional<String> scan(int page, BarcodeFormat kind) throws IOException {
        try (PDDocument file = Loader.loadPDF(pdf)) {
            BufferedImage paper = new PDFRenderer(file).renderImageWithDPI(page - 1, 200);
            int width = paper.getWidth();
            var light = new RGBLuminanceSource(
                    width, paper.getHeight(), paper.getRGB(0, 0, width, paper.getHeight(), null, 0, width));
            var hints = Map.of(DecodeHintType.POSSIBLE_FORMATS, List.of(kind), DecodeHintType.TRY_HARDER, true);
            return Optional.of(new MultiFormatReader()
                    .decode(new BinaryBitmap(new HybridBinarizer(light)), hints)
                    .getText());
        } catch (NotFoundException none) {
            return Optional.empty();
        }
    }
}
