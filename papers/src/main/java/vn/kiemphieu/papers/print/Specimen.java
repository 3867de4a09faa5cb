package vn.kiemphieu.papers.print;

import java.util.List;
import vn.kiemphieu.papers.Block;
import vn.kiemphieu.papers.Cell;
import vn.kiemphieu.papers.Column;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.PageSize;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

/** A document with most kinds of block, to warm the renderer up on. */
final class Specimen {
    private Specimen() {}

    static Document document() {
        Wording wording = Wording.BOTH;
        Text words = wording.inline(Fixed.MOTTO);
        Table.Builder table = Table.of(Column.text(words, 3), Column.number(words, 2), Column.centered(words, 1));
        for (int i = 0; i < 80; i++) {
            table.row(words, wording.number(i * 1_000_003L), wording.percent("12.34"));
        }
        return Document.of(PageSize.A4, wording)
                .footer(words.plain())
                .letterhead(words, words, words)
                .title(words, words)
                .heading(words)
                .paragraph(words.plus(words).plus(words.bold()))
                .bullets(List.of(words))
                .sideBySide(60, left -> left.fact(words, words).barcode("0001"), right -> right.qrCode("0001", words))
                .table(table.total(Cell.span(2, words), Cell.Box.TICK))
                .signatures(List.of(new Block.Signer(words, words)))
                .build();
    }
}
