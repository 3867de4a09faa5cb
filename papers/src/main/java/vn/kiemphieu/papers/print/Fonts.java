package vn.kiemphieu.papers.print;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TrueTypeFont;
import vn.kiemphieu.papers.Text;

/** Measures text, in millimetres. */
final class Fonts {
    private static final double MM_PER_POINT = 25.4 / 72;
    private static final double[] REGULAR = advances(Face.REGULAR);
    private static final double[] BOLD = advances(Face.BOLD);

    private Fonts() {}

    /** The width of the longest line. */
    static double width(Text text, double size) {
        double widest = 0;
        double line = 0;
        for (Text.Run run : text.runs()) {
            for (int i = 0; i < run.words().length(); i++) {
                char c = run.words().charAt(i);
                line = c == '\n' ? 0 : line + advance(run.bold() ? BOLD : REGULAR, c);
                widest = Math.max(widest, line);
            }
        }
        return widest * size;
    }

    /** For each point of type. */
    static double boldWidth(String word) {
        double width = 0;
        for (int i = 0; i < word.length(); i++) {
            width += advance(BOLD, word.charAt(i));
        }
        return width;
    }

    private static double advance(double[] advances, char c) {
        return MM_PER_POINT * (c < advances.length ? advances[c] : 1);
    }

    private static double[] advances(Face face) {
        try (TrueTypeFont font = face.open()) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            double[] advances = new double[0x2100];
            for (int c = 0; c < advances.length; c++) {
                advances[c] = font.getAdvanceWidth(glyphs.getGlyphId(c)) / (double) font.getUnitsPerEm();
            }
            return advances;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
