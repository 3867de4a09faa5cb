package vn.kiemphieu.papers.print;

import com.openhtmltopdf.extend.FSTextBreaker;
import com.openhtmltopdf.layout.UrlAwareLineBreakIterator;
import java.text.BreakIterator;
import java.util.Locale;

/** The renderer's own line breaks, less those inside a date such as 20/12/2026, which it takes for a web address. */
final class LineBreaks implements FSTextBreaker {
    private final FSTextBreaker usual = new UrlAwareLineBreakIterator(BreakIterator.getLineInstance(Locale.US));
    private String text = "";

    @Override
    public void setText(String newText) {
        text = newText;
        usual.setText(newText);
    }

    @Override
    public int next() {
        int at = usual.next();
        while (joinsDigits(at) || joinsDigits(at - 1)) {
            at = usual.next();
        }
        return at;
    }

    private boolean joinsDigits(int at) {
        return at > 0
                && at + 1 < text.length()
                && text.charAt(at) == '/'
                && Character.isDigit(text.charAt(at - 1))
                && Character.isDigit(text.charAt(at + 1));
    }
}
