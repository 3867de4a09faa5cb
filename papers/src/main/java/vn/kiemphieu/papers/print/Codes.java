package vn.kiemphieu.papers.print;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.oned.Code128Writer;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.EnumMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws barcodes and QR codes, each with the blank margin that a scanner needs. */
final class Codes {
    private static final int PIXELS = 4;
    private static final int QUIET_BARS = 10;
    private static final double BAR = 0.34;
    private static final double THINNEST_BAR = 0.22;
    private static final double DOT = 0.7;

    private Codes() {}

    static Piece barcode(String value, double room) {
        if (value.length() > 80 || !value.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            return qr(value, room);
        }
        BitMatrix bars = new Code128Writer()
                .encode(value, BarcodeFormat.CODE_128, 0, 1, Map.of(EncodeHintType.MARGIN, 2 * QUIET_BARS));
        double bar = Math.min(BAR, room / bars.getWidth());
        return bar < THINNEST_BAR ? qr(value, room) : new Piece.Picture(png(bars), bar * bars.getWidth(), 11);
    }

    static Piece qr(String value, double room) {
        Map<EncodeHintType, Object> hints = new EnumMap<>(EncodeHintType.class);
        hints.put(EncodeHintType.ERROR_CORRECTION, ErrorCorrectionLevel.M);
        // Naming a character set adds a prefix that some hand scanners type out, so ASCII goes without.
        if (value.chars().anyMatch(c -> c > '~')) {
            hints.put(EncodeHintType.CHARACTER_SET, "UTF-8");
        }
        try {
            BitMatrix dots = new QRCodeWriter().encode(value, BarcodeFormat.QR_CODE, 0, 0, hints);
            double side = Math.min(room, Math.max(26, DOT * dots.getWidth()));
            return new Piece.Picture(png(dots), side, side);
        } catch (WriterException e) {
            throw new IllegalArgumentException("A QR code cannot hold these " + value.length() + " characters", e);
        }
    }

    private static String png(BitMatrix modules) {
        BufferedImage image = new BufferedImage(
                modules.getWidth() * PIXELS, modules.getHeight() * PIXELS, BufferedImage.TYPE_BYTE_BINARY);
        int[] line = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < line.length; x++) {
                line[x] = modules.get(x / PIXELS, y / PIXELS) ? 0 : 1;
            }
            image.getRaster().setPixels(0, y, line.length, 1, line);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
