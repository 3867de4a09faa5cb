package vn.kiemphieu.papers.print;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The font files, all from the class path. Liberation Serif has the same widths as Times New Roman. */
enum Face {
    REGULAR("LiberationSerif-Regular", false, false),
    BOLD("LiberationSerif-Bold", true, false),
    ITALIC("LiberationSerif-Italic", false, true),
    BOLD_ITALIC("LiberationSerif-BoldItalic", true, true),
    FALLBACK("DejaVuSans", false, false);

    final String family;
    final boolean bold;
    final boolean italic;
    private final String path;

    Face(String file, boolean bold, boolean italic) {
        boolean serif = file.startsWith("Liberation");
        this.family = serif ? "Liberation Serif" : "DejaVu Sans";
        this.path = (serif ? "/com/mpobjects/jasperreports/fonts/liberation/" : "/net/sf/jasperreports/fonts/dejavu/")
                + file + ".ttf";
        this.bold = bold;
        this.italic = italic;
    }

    /** A copy for one thread. Ligatures are off, so that text reads back letter for letter. */
    TrueTypeFont open() {
        try (InputStream in = Face.class.getResourceAsStream(path)) {
            if (in == null) {
                throw new IllegalStateException("The font " + path + " is not on the class path");
            }
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
