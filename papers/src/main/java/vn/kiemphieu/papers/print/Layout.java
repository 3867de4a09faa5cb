package vn.kiemphieu.papers.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import vn.kiemphieu.papers.Align;
import vn.kiemphieu.papers.Block;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

/** Sets blocks in the house style of a Vietnamese administrative document, for a given width and size of type. */
record Layout(Wording wording, double width, double size) {
    private static final Pattern LEGAL_FORM =
            Pattern.compile("^((?:TỔNG )?CÔNG TY CỔ PHẦN|NGÂN HÀNG THƯƠNG MẠI CỔ PHẦN) ");
    private static final double GAP = 4;
    private static final int SIGNERS_IN_LINE = 3;
    private static final int SIGNERS_TOGETHER = 9;

    static List<Piece> of(Document document) {
        return new Layout(document.wording(), document.size().textWidth(), document.size().typeSize)
                .set(document.blocks());
    }

    private List<Piece> set(List<Block> blocks) {
        return blocks.stream().<Piece>flatMap(block -> set(block).stream()).toList();
    }

    private List<? extends Piece> set(Block block) {
        if (block instanceof Block.Letterhead head) {
            return List.of(letterhead(head));
        } else if (block instanceof Block.Title title) {
            return title(title);
        } else if (block instanceof Block.Heading heading) {
            return List.of(
                    new Piece.Words(heading.text().bold(), size, Align.LEFT, 2 * space(), space(), Piece.Role.HEADING));
        } else if (block instanceof Block.Banner banner) {
            return List.of(centered(banner.text().bold(), 8 * size).spaced(space(), space()));
        } else if (block instanceof Block.Paragraph paragraph) {
            return lines(paragraph);
        } else if (block instanceof Block.Bullets bullets) {
            double type = bullets.small() ? small() : size;
            return bullets.items().stream()
                    .map(item -> new Piece.Words(item, type, Align.LEFT, 0, space() / 2, Piece.Role.BULLET))
                    .toList();
        } else if (block instanceof Block.Facts facts) {
            return facts.facts().isEmpty() ? List.of() : List.of(Tables.facts(facts.facts(), width, size, space()));
        } else if (block instanceof Table table) {
            return List.of(Tables.ruled(table, width, Math.min(size, 11), space()));
        } else if (block instanceof Block.Blanks blanks) {
            return blanks(blanks);
        } else if (block instanceof Block.Notice notice) {
            Piece words = new Piece.Words(notice.text(), size, Align.CENTER).spaced(1, 1);
            return List.of(new Piece.Grid(
                    List.of(width),
                    Piece.Frame.RULED,
                    List.of(Piece.Row.of(Piece.Slot.of(words))),
                    space(),
                    1.5 * space()));
        } else if (block instanceof Block.SideBySide sides) {
            return List.of(sideBySide(sides));
        } else if (block instanceof Block.Together together) {
            // No format splits a row.
            Piece.Row row = Piece.Row.of(new Piece.Slot(1, set(together.blocks())));
            return List.of(new Piece.Grid(List.of(width), Piece.Frame.NONE, List.of(row), 0, 0));
        } else if (block instanceof Block.Stamp stamp) {
            // A company's round stamp is about 36 mm across.
            return List.of(
                    gap(),
                    new Piece.Box(
                            Math.min(width - 1, 38),
                            36,
                            Piece.Outline.FAINT,
                            new Piece.Words(stamp.label().italic(), small(), Align.CENTER)));
        } else if (block instanceof Block.Signatures signatures) {
            return inGroups(signatures.signers(), SIGNERS_TOGETHER).stream()
                    .map(this::signatures)
                    .toList();
        } else if (block instanceof Block.Barcode barcode) {
            return List.of(
                    Codes.barcode(barcode.value(), width),
                    centered(Text.of(barcode.caption()).bold(), size).spaced(0.5, space()));
        } else if (block instanceof Block.QrCode code) {
            return List.of(
                    Codes.qr(code.value(), width),
                    centered(code.caption(), small()).spaced(0, space()));
        } else if (block instanceof Block.PageBreak) {
            return List.of(new Piece.NewPage());
        }
        throw new IllegalArgumentException("No layout for " + block.getClass());
    }

    private Piece letterhead(Block.Letterhead head) {
        double right = width * 0.58;
        Text nation = wording.text(Fixed.NATION).bold();
        Text motto = wording.text(Fixed.MOTTO).bold();
        double type = Math.min(size, (right - 2) / Fonts.width(nation, 1));
        Piece.Slot company = Piece.Slot.of(
                centered(companyName(head.company(), width - right, type), type),
                new Piece.Box((width - right) / 3, 1, Piece.Outline.RULE),
                centered(head.reference(), type - 1).spaced(space(), 0));
        Piece.Slot country = Piece.Slot.of(
                centered(nation, type),
                centered(motto, type),
                new Piece.Box(Fonts.width(motto, type), 0.6, Piece.Outline.RULE),
                centered(head.placeAndDate().italic(), type).spaced(space(), 0));
        return new Piece.Grid(
                List.of(width - right, right), Piece.Frame.NONE, List.of(Piece.Row.of(company, country)), 0, space());
    }

    /** A name too long for its line is broken after its legal form, as a clerk would. */
    private static Text companyName(Text company, double room, double type) {
        Text name = company.upperCase().bold();
        if (Fonts.width(name, type) < room - 1) {
            return name;
        }
        return new Text(name.runs().stream()
                .map(run -> new Text.Run(LEGAL_FORM.matcher(run.words()).replaceFirst("$1\n"), true, run.italic()))
                .toList());
    }

    private List<Piece> title(Block.Title title) {
        Piece.Words main = centered(title.text().upperCase().bold(), size + 3).as(Piece.Role.TITLE);
        return title.subtitle().isEmpty()
                ? List.of(main.spaced(2 * space(), 2 * space()))
                : List.of(
                        main.spaced(2 * space(), 0.5),
                        centered(title.subtitle().bold(), size).spaced(0, 2 * space()));
    }

    /** Each line is a paragraph, since a justified line that ends in a break would be stretched. */
    private List<Piece> lines(Block.Paragraph paragraph) {
        List<Piece> pieces = new ArrayList<>();
        double type = paragraph.small() ? small() : size;
        Text line = Text.EMPTY;
        for (Text.Run run : paragraph.text().runs()) {
            String[] parts = run.words().split("\n", -1);
            for (int i = 0; i < parts.length; i++) {
                if (i > 0) {
                    pieces.add(new Piece.Words(line, type, paragraph.align()));
                    line = Text.EMPTY;
                }
                line = line.plus(new Text(List.of(new Text.Run(parts[i], run.bold(), run.italic()))));
            }
        }
        pieces.add(new Piece.Words(line, type, paragraph.align()).spaced(0, space()));
        return pieces;
    }

    private List<Piece> blanks(Block.Blanks blanks) {
        List<Piece> pieces = new ArrayList<>();
        if (!blanks.label().isEmpty()) {
            Text label = Tables.withColon(blanks.label());
            double left = Math.min(width * 0.6, Fonts.width(label, size) + 2);
            Piece.Row row = Piece.Row.of(
                    Piece.Slot.of(new Piece.Words(label, size, Align.LEFT).spaced(2.5, 0)),
                    Piece.Slot.of(new Piece.Box(width - left, 6.5, Piece.Outline.DOTTED_RULE)));
            pieces.add(new Piece.Grid(List.of(left, width - left), Piece.Frame.NONE, List.of(row), 0, 0));
        }
        while (pieces.size() < blanks.lines()) {
            pieces.add(new Piece.Box(width, 7.5, Piece.Outline.DOTTED_RULE));
        }
        pieces.add(gap());
        return pieces;
    }

    private Piece sideBySide(Block.SideBySide sides) {
        double left = (width - GAP) * sides.leftPercent() / 100;
        double right = width - GAP - left;
        Piece.Row row = Piece.Row.of(
                new Piece.Slot(1, new Layout(wording, left, size).set(sides.left())),
                Piece.Slot.of(),
                new Piece.Slot(1, new Layout(wording, right, size).set(sides.right())));
        return new Piece.Grid(List.of(left, GAP, right), Piece.Frame.NONE, List.of(row), 0, space());
    }

    /** Six columns divide among two signers or three. A document's only signer stands at the right, if there is room. */
    private Piece signatures(List<Block.Signer> signers) {
        List<Piece.Row> rows = new ArrayList<>();
        for (List<Block.Signer> line : inGroups(signers, signers.size() == 4 ? 2 : SIGNERS_IN_LINE)) {
            List<Piece.Slot> roles = new ArrayList<>();
            List<Piece.Slot> names = new ArrayList<>();
            int span = signers.size() == 1 && width > 110 ? 3 : 6 / line.size();
            if (span * line.size() < 6) {
                roles.add(new Piece.Slot(span, List.of()));
                names.add(new Piece.Slot(span, List.of()));
            }
            for (Block.Signer signer : line) {
                Text hint =
                        signer.name().isEmpty() ? wording.text(Fixed.SIGN_HERE).italic() : Text.EMPTY;
                roles.add(new Piece.Slot(
                        span, List.of(centered(signer.role().upperCase().bold(), size - 1), centered(hint, small()))));
                names.add(new Piece.Slot(
                        span, List.of(centered(signer.name().bold(), size).spaced(size * 1.8, 2 * space()))));
            }
            rows.add(new Piece.Row(Piece.Part.BODY, roles));
            rows.add(new Piece.Row(Piece.Part.BODY, names));
        }
        return new Piece.Grid(Collections.nCopies(6, width / 6), Piece.Frame.CLOSING, rows, 2 * space(), 0);
    }

    private static <T> List<List<T>> inGroups(List<T> items, int most) {
        return IntStream.iterate(0, from -> from < items.size(), from -> from + most)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + most)))
                .toList();
    }

    private static Piece.Words centered(Text text, double size) {
        return new Piece.Words(text, size, Align.CENTER);
    }

    private Piece gap() {
        return centered(Text.EMPTY, 1).spaced(0, space());
    }

    private double small() {
        return size * 0.87;
    }

    /** The space after a paragraph. */
    private double space() {
        return size / 6.5;
    }
}
