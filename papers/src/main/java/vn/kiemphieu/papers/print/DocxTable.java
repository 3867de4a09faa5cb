package vn.kiemphieu.papers.print;

import java.math.BigInteger;
import java.util.List;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTShd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblBorders;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblCellMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcBorders;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STJcTable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STShd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STVerticalJc;

/** A Word table with fixed columns. It works beneath POI's own tables, which slow down as they grow. */
record DocxTable(CTTbl table, List<Double> widths) {
    static DocxTable of(CTTbl table, List<Double> widths, boolean ruled) {
        CTTblPr style = table.addNewTblPr();
        length(style.addNewTblW(), sum(widths));
        style.addNewJc().setVal(STJcTable.CENTER);
        style.addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblCellMar padding = style.addNewTblCellMar();
        List.of(padding.addNewTop(), padding.addNewBottom())
                .forEach(side -> length(side, ruled ? Piece.ROW_PADDING : 0));
        List.of(padding.addNewLeft(), padding.addNewRight())
                .forEach(side -> length(side, ruled ? Piece.CELL_PADDING : 0));
        if (ruled) {
            CTTblBorders edges = style.addNewTblBorders();
            List.of(
                            edges.addNewTop(),
                            edges.addNewLeft(),
                            edges.addNewBottom(),
                            edges.addNewRight(),
                            edges.addNewInsideH(),
                            edges.addNewInsideV())
                    .forEach(edge -> line(edge, STBorder.SINGLE));
        }
        CTTblGrid grid = table.addNewTblGrid();
        widths.forEach(width -> grid.addNewGridCol().setW(Docx.twips(width)));
        return new DocxTable(table, widths);
    }

    CTRow row(boolean header) {
        CTRow row = table.addNewTr();
        row.addNewTrPr().addNewCantSplit();
        if (header) {
            row.getTrPr().addNewTblHeader();
        }
        return row;
    }

    CTTc cell(CTRow row, int at, int span, boolean middle, boolean shaded) {
        CTTc cell = row.addNewTc();
        CTTcPr style = cell.addNewTcPr();
        length(style.addNewTcW(), sum(widths.subList(at, at + span)));
        if (span > 1) {
            style.addNewGridSpan().setVal(BigInteger.valueOf(span));
        }
        if (shaded) {
            CTShd shade = style.addNewShd();
            shade.setVal(STShd.CLEAR);
            shade.setFill("EFEFEF");
        }
        if (middle) {
            style.addNewVAlign().setVal(STVerticalJc.CENTER);
        }
        return cell;
    }

    CTTc box(Piece.Box box) {
        CTRow row = row(false);
        row.getTrPr().addNewTrHeight().setVal(Docx.twips(box.height()));
        CTTc cell = cell(row, 0, 1, true, false);
        CTTcBorders edges = cell.getTcPr().addNewTcBorders();
        STBorder.Enum kind =
                switch (box.outline()) {
                    case SOLID, RULE -> STBorder.SINGLE;
                    case FAINT, DOTTED_RULE -> STBorder.DOTTED;
                };
        line(edges.addNewBottom(), kind);
        if (box.outline() == Piece.Outline.SOLID || box.outline() == Piece.Outline.FAINT) {
            List.of(edges.addNewTop(), edges.addNewLeft(), edges.addNewRight()).forEach(edge -> line(edge, kind));
        }
        return cell;
    }

    private static void line(CTBorder edge, STBorder.Enum kind) {
        edge.setVal(kind);
        edge.setSz(BigInteger.valueOf(4));
    }

    private static void length(CTTblWidth length, double mm) {
        length.setType(STTblWidth.DXA);
        length.setW(Docx.twips(mm));
    }

    private static double sum(List<Double> widths) {
        return widths.stream().mapToDouble(Double::doubleValue).sum();
    }
}
