package vn.kiemphieu.minutes.count;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.rules.Percent;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.core.text.Phrase;
import vn.kiemphieu.papers.Column;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.DocumentBuilder;
import vn.kiemphieu.papers.PageSize;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

/** A document being written, in its wording, with its sections numbered as they come. */
public final class Sheet {
    private static final List<String> NUMERALS =
            List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII");

    public final Wording words;
    public final DocumentBuilder page;
    private int sections;

    public Sheet(Wording words) {
        this.words = words;
        page = Document.of(PageSize.A4, words);
    }

    /** The company, the document's number and the national heading. */
    public void letterhead(MeetingDetails details, String reference) {
        LocalDate date = details.date();
        page.letterhead(
                Text.of(details.company()),
                Text.of(CountText.REFERENCE.in(words.language(), reference)),
                words.text(
                        CountText.DATED,
                        String.format(Locale.ROOT, "%02d", date.getDayOfMonth()),
                        // Decree 30/2020 writes a zero before the first two months alone.
                        (date.getMonthValue() < 3 ? "0" : "") + date.getMonthValue(),
                        Integer.toString(date.getYear()),
                        date));
    }

    public void section(Phrase heading) {
        page.heading(Text.of(NUMERALS.get(sections++) + ". ").plus(words.inline(heading)));
    }

    public void say(Phrase phrase, Object... arguments) {
        page.paragraph(words.text(phrase, arguments));
    }

    /** A paragraph with its arguments in bold. */
    public void stress(Phrase phrase, Object... arguments) {
        page.paragraph(words.stressed(phrase, arguments));
    }

    public void note(Phrase phrase, Object... arguments) {
        page.note(words.text(phrase, arguments));
    }

    public void fact(Phrase label, Text value) {
        page.fact(words.inline(label), value);
    }

    /** A dotted line for what is not on record. */
    public void blank(Phrase label) {
        page.blanks(words.inline(label), 1);
    }

    /** A rounded percentage, as an argument that takes the decimal mark of the sentence it is in. */
    public static Message percent(String rounded) {
        return Percent.words(new BigDecimal(rounded));
    }

    Text share(long part, long whole) {
        return words.percent(Percent.of(part, whole));
    }

    Column numbering() {
        return Column.centered(words.text(CountText.NUMBER), 1);
    }

    Column text(Phrase header, int width) {
        return Column.text(words.text(header), width);
    }

    Column figure(Phrase header, int width) {
        return Column.number(words.text(header), width);
    }
}
