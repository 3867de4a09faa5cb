package vn.kiemphieu.papers.print;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFFooter;
import org.apache.xmlbeans.impl.xb.xmlschema.SpaceAttribute;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBody;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFonts;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTabStop;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTText;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STPageOrientation;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTabJc;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.PageSize;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

/** Writes a document for Word, as ordinary paragraphs and tables that can be edited. */
final class Docx {
    private static final String FONT = "Times New Roman";

    private Docx() {}

    static void write(Document document, OutputStream out) throws IOException {
        try (XWPFDocument file = new XWPFDocument()) {
            file.getProperties().getCoreProperties().setTitle(document.name());
            file.getProperties().getCoreProperties().setCreator("Kiemphieu");
            file.createStyles().setStyles(styles(document));
            CTBody body = file.getDocument().getBody();
            new DocxFlow(file, body::addNewP, body::addNewTbl, false).write(Layout.of(document));
            page(body.addNewSectPr(), document.size());
            document.footer()
                    .ifPresent(reference -> footer(file.createFooter(HeaderFooterType.DEFAULT), reference, document));
            file.write(out);
        }
    }

    /** Word measures in twentieths of a point. */
    static BigInteger twips(double mm) {
        return BigInteger.valueOf(Math.round(mm * 1440 / 25.4));
    }

    static void runs(CTP paragraph, Text text, double size) {
        for (Text.Run run : text.runs()) {
            CTR written = run(paragraph, size);
            if (run.bold()) {
                written.getRPr().addNewB();
            }
            if (run.italic()) {
                written.getRPr().addNewI();
            }
            String[] lines = run.words().split("\n", -1);
            for (int i = 0; i < lines.length; i++) {
                if (i > 0) {
                    written.addNewBr();
                }
                CTText line = written.addNewT();
                line.setStringValue(lines[i]);
                line.setSpace(SpaceAttribute.Space.PRESERVE);
            }
        }
    }

    static BigInteger halfPoints(double size) {
        return BigInteger.valueOf((long) (size * 2));
    }

    private static CTR run(CTP paragraph, double size) {
        CTR run = paragraph.addNewR();
        run.addNewRPr().addNewSz().setVal(halfPoints(size));
        return run;
    }

    private static CTStyles styles(Document document) {
        CTStyles styles = CTStyles.Factory.newInstance();
        CTRPr type = styles.addNewDocDefaults().addNewRPrDefault().addNewRPr();
        CTFonts fonts = type.addNewRFonts();
        fonts.setAscii(FONT);
        fonts.setHAnsi(FONT);
        fonts.setCs(FONT);
        type.addNewSz().setVal(halfPoints(document.size().typeSize));
        type.addNewLang().setVal(document.wording() == Wording.EN ? "en-GB" : "vi-VN");
        return styles;
    }

    private static void page(CTSectPr section, PageSize size) {
        CTPageSz sheet = section.addNewPgSz();
        sheet.setW(twips(size.width));
        sheet.setH(twips(size.height));
        sheet.setOrient(size.width > size.height ? STPageOrientation.LANDSCAPE : STPageOrientation.PORTRAIT);
        CTPageMar margins = section.addNewPgMar();
        margins.setTop(twips(size.margin));
        margins.setRight(twips(size.margin));
        margins.setBottom(twips(size.bottomMargin));
        margins.setLeft(twips(size.leftMargin));
        margins.setHeader(twips(8));
        margins.setFooter(twips(size.bottomMargin - 8));
        margins.setGutter(BigInteger.ZERO);
    }

    private static void footer(XWPFFooter footer, String reference, Document document) {
        double size = 8.5;
        CTP line = footer.createParagraph().getCTP();
        CTTabStop right = line.addNewPPr().addNewTabs().addNewTab();
        right.setVal(STTabJc.RIGHT);
        right.setPos(twips(document.size().textWidth()));
        runs(line, Text.of(reference), size);
        run(line, size).addNewTab();
        runs(line, document.wording().inline(Fixed.PAGE).plus(" "), size);
        field(line, "PAGE", size);
        runs(line, Text.of("/"), size);
        field(line, "NUMPAGES", size);
    }

    private static void field(CTP paragraph, String instruction, double size) {
        run(paragraph, size).addNewFldChar().setFldCharType(STFldCharType.BEGIN);
        run(paragraph, size).addNewInstrText().setStringValue(instruction);
        run(paragraph, size).addNewFldChar().setFldCharType(STFldCharType.END);
    }
}
