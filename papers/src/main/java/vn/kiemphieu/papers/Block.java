package vn.kiemphieu.papers;

import java.util.List;

/** A part of a document. {@link DocumentBuilder} has a method for each. A text may be {@link Text#EMPTY}. */
public sealed interface Block
        permits Table,
                Block.Letterhead,
                Block.Title,
                Block.Heading,
                Block.Banner,
                Block.Paragraph,
                Block.Bullets,
                Block.Facts,
                Block.Blanks,
                Block.Notice,
                Block.SideBySide,
                Block.Together,
                Block.Stamp,
                Block.Signatures,
                Block.Barcode,
                Block.QrCode,
                Block.PageBreak {

    /** The company and a line beneath it at the left; the national heading (quốc hiệu, tiêu ngữ) at the right. */
    record Letterhead(Text company, Text reference, Text placeAndDate) implements Block {}

    record Title(Text text, Text subtitle) implements Block {}

    record Heading(Text text) implements Block {}

    /** A few characters to be read from across a room. */
    record Banner(Text text) implements Block {}

    record Paragraph(Text text, Align align, boolean small) implements Block {}

    record Bullets(List<Text> items, boolean small) implements Block {
        public Bullets {
            items = List.copyOf(items);
        }
    }

    record Fact(Text label, Text value) {}

    record Facts(List<Fact> facts) implements Block {
        public Facts {
            facts = List.copyOf(facts);
        }
    }

    /** Dotted lines to fill in by hand, the first of them after the label. */
    record Blanks(Text label, int lines) implements Block {}

    record Notice(Text text) implements Block {}

    /** The left side takes {@code leftPercent} of the width. */
    record SideBySide(int leftPercent, List<Block> left, List<Block> right) implements Block {
        public SideBySide {
            left = List.copyOf(left);
            right = List.copyOf(right);
            if (leftPercent < 15 || leftPercent > 85) {
                throw new IllegalArgumentException("A side takes 15% to 85% of the width, not " + leftPercent);
            }
        }
    }

    /** A few blocks that no page break parts. */
    record Together(List<Block> blocks) implements Block {
        public Together {
            blocks = List.copyOf(blocks);
        }
    }

    /** A place for the company's stamp (dấu treo). */
    record Stamp(Text label) implements Block {}

    /** One who signs. Without a name, they are asked to write it. */
    record Signer(Text role, Text name) {}

    /** Three to a line, on one page with each other and with the end of what they sign. */
    record Signatures(List<Signer> signers) implements Block {
        public Signatures {
            signers = List.copyOf(signers);
        }
    }

    /** Code 128 above its caption. A value that it cannot hold, or not in the room there is, gets a QR code. */
    record Barcode(String value, String caption) implements Block {
        public Barcode {
            requireEncodable(value);
        }
    }

    record QrCode(String value, Text caption) implements Block {
        public QrCode {
            requireEncodable(value);
        }
    }

    record PageBreak() implements Block {}

    private static void requireEncodable(String value) {
        if (value.isEmpty() || value.length() > 500) {
            throw new IllegalArgumentException("A code holds 1 to 500 characters, not " + value.length());
        }
    }
}
