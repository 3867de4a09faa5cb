package vn.kiemphieu.papers;

import java.util.List;
import java.util.Optional;

/**
 * A document, ready for any format.
 *
 * @param name the title that a viewer shows
 * @param footer the reference printed beside "page x of y"; with none, the pages have no footer
 */
public record Document(String name, PageSize size, Wording wording, Optional<String> footer, List<Block> blocks) {
    public Document {
        name = oneLine(name);
        footer = footer.map(Document::oneLine);
        blocks = List.copyOf(blocks);
    }

    public static DocumentBuilder of(PageSize size, Wording wording) {
        return new DocumentBuilder(size, wording);
    }

    /** Cut to what two lines of footer can hold. */
    private static String oneLine(String words) {
        String line = Text.of(words).plain().replace('\n', ' ');
        return line.codePointCount(0, line.length()) <= 120
                ? line
                : line.substring(0, line.offsetByCodePoints(0, 119)) + "…";
    }
}
