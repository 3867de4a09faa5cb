package vn.kiemphieu.papers.print;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTInd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSpacing;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STJc;
import vn.kiemphieu.papers.Align;
import vn.kiemphieu.papers.Text;

/** Writes pieces into a Word file's body or one of its cells. {@code kept} holds them on a page with what follows. */
record DocxFlow(XWPFDocument file, Supplier<CTP> paragraphs, Supplier<CTTbl> tables, boolean kept)
        implements Piece.Writer {
    void write(List<Piece> pieces) {
        if (pieces.isEmpty()) {
            gap(0);
        }
        for (int i = 0; i < pieces.size(); i++) {
            boolean signed = i + 1 < pieces.size()
                    && pieces.get(i + 1) instanceof Piece.Grid next
                    && next.frame() == Piece.Frame.CLOSING;
            new DocxFlow(file, paragraphs, tables, kept || signed).piece(pieces.get(i));
        }
    }

    @Override
    public void words(Piece.Words words) {
        paragraph(words);
    }

    @Override
    public void newPage() {
        gap(0).addNewPageBreakBefore();
    }

    private CTP paragraph(Piece.Words words) {
        CTP paragraph = paragraphs.get();
        CTPPr style = paragraph.addNewPPr();
        if (kept || words.staysWithNext()) {
            style.addNewKeepNext();
        }
        if (words.before() + words.after() > 0) {
            CTSpacing spacing = style.addNewSpacing();
            spacing.setBefore(Docx.twips(words.before()));
            spacing.setAfter(Docx.twips(words.after()));
        }
        style.addNewJc()
                .setVal(
                        switch (words.align()) {
                            case LEFT -> STJc.LEFT;
                            case CENTER -> STJc.CENTER;
                            case RIGHT -> STJc.RIGHT;
                            case JUSTIFY -> STJc.BOTH;
                        });
        if (words.staysWithNext()) {
            style.addNewOutlineLvl().setVal(words.role() == Piece.Role.TITLE ? BigInteger.ZERO : BigInteger.ONE);
        }
        if (words.role() == Piece.Role.BULLET) {
            CTInd indent = style.addNewInd();
            indent.setLeft(Docx.twips(Piece.BULLET_INDENT));
            indent.setHanging(Docx.twips(Piece.BULLET_INDENT));
            Docx.runs(paragraph, Text.of("-"), words.size());
            paragraph.addNewR().addNewTab();
        }
        if (words.text().isEmpty()) {
            style.addNewRPr().addNewSz().setVal(Docx.halfPoints(words.size()));
        }
        Docx.runs(paragraph, words.text(), words.size());
        return paragraph;
    }

    /** Word joins tables that touch, and a cell must end in a paragraph, so one of these follows every table. */
    private CTPPr gap(double height) {
        return paragraph(new Piece.Words(Text.EMPTY, 1, Align.LEFT).spaced(0, height))
                .getPPr();
    }

    @Override
    public void grid(Piece.Grid grid) {
        boolean closing = grid.frame() == Piece.Frame.CLOSING;
        if (grid.before() > 0) {
            new DocxFlow(file, paragraphs, tables, true).gap(grid.before());
        }
        boolean ruled = grid.frame() == Piece.Frame.RULED;
        DocxTable table = DocxTable.of(tables.get(), grid.widths(), ruled);
        for (int i = 0; i < grid.rows().size(); i++) {
            Piece.Row row = grid.rows().get(i);
            boolean header = row.part() == Piece.Part.HEADER;
            boolean keep = i + 1 == grid.rows().size()
                    ? kept
                    : closing || header || grid.rows().get(i + 1).part() == Piece.Part.TOTAL;
            CTRow line = table.row(header);
            int at = 0;
            for (Piece.Slot slot : row.slots()) {
                inside(table.cell(line, at, slot.span(), ruled, header), keep).write(slot.pieces());
                at += slot.span();
            }
        }
        gap(grid.after());
    }

    @Override
    public void box(Piece.Box box) {
        DocxTable table = DocxTable.of(tables.get(), List.of(box.width()), false);
        inside(table.box(box), kept).words(box.label());
        gap(0);
    }

    @Override
    public void picture(Piece.Picture picture) {
        CTP paragraph = paragraph(new Piece.Words(Text.EMPTY, 1, Align.CENTER));
        InputStream png = new ByteArrayInputStream(Base64.getDecoder().decode(picture.png()));
        try {
            new XWPFParagraph(paragraph, file)
                    .createRun()
                    .addPicture(png, PictureType.PNG, "code.png", emu(picture.width()), emu(picture.height()));
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException("A code's picture could not be added", e);
        }
    }

    private DocxFlow inside(CTTc cell, boolean keep) {
        return new DocxFlow(file, cell::addNewP, cell::addNewTbl, keep);
    }

    private static int emu(double mm) {
        return (int) (mm * Units.EMU_PER_CENTIMETER / 10);
    }
}
