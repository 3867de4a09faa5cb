package vn.kiemphieu.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes a document from top to bottom. The blocks are described in {@link Block}. */
public final class DocumentBuilder {
    private final PageSize size;
    private final Wording wording;
    private final List<Block> blocks = new ArrayList<>();
    private String name = "";
    private Optional<String> footer = Optional.empty();

    DocumentBuilder(PageSize size, Wording wording) {
        this.size = size;
        this.wording = wording;
    }

    /** Gives every page a footer, with this reference and the page's number. */
    public DocumentBuilder footer(String reference) {
        footer = Optional.of(reference);
        return this;
    }

    public DocumentBuilder letterhead(Text company, Text reference, Text placeAndDate) {
        return add(new Block.Letterhead(company, reference, placeAndDate));
    }

    /** The first title also names the document. */
    public DocumentBuilder title(Text text, Text subtitle) {
        if (name.isEmpty()) {
            name = text.plain().replace("\n", " / ");
        }
        return add(new Block.Title(text, subtitle));
    }

    public DocumentBuilder heading(Text text) {
        return add(new Block.Heading(text));
    }

    public DocumentBuilder banner(Text text) {
        return add(new Block.Banner(text));
    }

    public DocumentBuilder paragraph(Text text) {
        return add(new Block.Paragraph(text, Align.JUSTIFY, false));
    }

    public DocumentBuilder centered(Text text) {
        return add(new Block.Paragraph(text, Align.CENTER, false));
    }

    /** A paragraph in small type. */
    public DocumentBuilder note(Text text) {
        return add(new Block.Paragraph(text, Align.LEFT, true));
    }

    public DocumentBuilder bullets(List<Text> items) {
        return add(new Block.Bullets(items, false));
    }

    public DocumentBuilder smallBullets(List<Text> items) {
        return add(new Block.Bullets(items, true));
    }

    /** Facts that follow each other line up. The colon after the label is added. */
    public DocumentBuilder fact(Text label, Text value) {
        List<Block.Fact> facts = new ArrayList<>();
        if (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Block.Facts earlier) {
            facts.addAll(earlier.facts());
            blocks.remove(blocks.size() - 1);
        }
        facts.add(new Block.Fact(label, value));
        return add(new Block.Facts(facts));
    }

    public DocumentBuilder table(Table.Builder table) {
        return add(table.build());
    }

    public DocumentBuilder blanks(Text label, int lines) {
        return add(new Block.Blanks(label, lines));
    }

    public DocumentBuilder notice(Text text) {
        return add(new Block.Notice(text));
    }

    public DocumentBuilder sideBySide(
            int leftPercent, Consumer<DocumentBuilder> left, Consumer<DocumentBuilder> right) {
        return add(new Block.SideBySide(leftPercent, side(left), side(right)));
    }

    public DocumentBuilder together(Consumer<DocumentBuilder> write) {
        return add(new Block.Together(side(write)));
    }

    public DocumentBuilder stamp(Text label) {
        return add(new Block.Stamp(label));
    }

    public DocumentBuilder signatures(List<Block.Signer> signers) {
        return add(new Block.Signatures(signers));
    }

    public DocumentBuilder barcode(String value) {
        return barcode(value, value);
    }

    /** With the value spelt for the eye, such as in groups. */
    public DocumentBuilder barcode(String value, String caption) {
        return add(new Block.Barcode(value, caption));
    }

    public DocumentBuilder qrCode(String value, Text caption) {
        return add(new Block.QrCode(value, caption));
    }

    public DocumentBuilder pageBreak() {
        return add(new Block.PageBreak());
    }

    public DocumentBuilder add(Block block) {
        blocks.add(block);
        return this;
    }

    public Document build() {
        return new Document(name, size, wording, footer, blocks);
    }

    private List<Block> side(Consumer<DocumentBuilder> write) {
        DocumentBuilder side = new DocumentBuilder(size, wording);
        write.accept(side);
        name = name.isEmpty() ? side.name : name;
        return side.blocks;
    }
}
