package vn.kiemphieu.registration.printing;

import java.util.Optional;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Serial;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.DocumentBuilder;
import vn.kiemphieu.papers.PageSize;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;
import vn.kiemphieu.registration.checkin.Cards;

/**
 * The attendance card (thẻ đại biểu), on the same paper as the ballots so that one print job needs one tray. The
 * secret is below a fold, because the card is held up in front of the hall.
 *
 * @param address where phones reach the system, if that is known
 */
record AttendanceCard(MeetingDetails details, Bearer bearer, int number, Cards.Link link, Optional<String> address)
        implements Printout {
    @Override
    public Document in(Wording words) {
        DocumentBuilder page = Form.heading(Document.of(PageSize.A4_FORM, words), details)
                .footer(CardText.CARD_NUMBER.in(words.language(), bearer.code(), number))
                .title(words.inline(CardText.CARD), Text.EMPTY)
                .banner(Text.of(bearer.code()))
                .barcode(bearer.code())
                .fact(words.inline(BallotText.ATTENDEE), Text.of(bearer.name()).bold())
                .fact(words.inline(CardText.OWN_SHARES), words.number(bearer.ownShares()))
                .fact(words.inline(CardText.PROXY_SHARES), words.number(bearer.proxyShares()))
                .fact(
                        words.inline(CardText.ALL_SHARES),
                        words.number(bearer.shares()).bold())
                .fact(
                        words.inline(CardText.WHEN_AND_WHERE),
                        words.date(details.date()).plus(", " + details.place()))
                .paragraph(words.text(CardText.RAISE_IT))
                .blanks(Text.EMPTY, 1)
                .centered(words.inline(CardText.FOLD))
                .heading(words.inline(
                        details.counting().phoneVoting() ? CardText.VOTE_BY_PHONE : CardText.CHECK_BY_PHONE));
        String path = link.path().substring(0, link.path().indexOf('#'));
        if (address.isPresent()) {
            page.sideBySide(
                    72,
                    left -> secret(left, words, CardText.SCAN_OR_TYPE.with(address.get() + path)),
                    right -> right.qrCode(address.get() + link.path(), Text.EMPTY));
        } else {
            secret(page, words, CardText.ASK_FOR_ADDRESS.with(path));
        }
        return page.build();
    }

    private void secret(DocumentBuilder page, Wording words, Message how) {
        page.note(words.text(how))
                .notice(words.inline(CardText.SECRET)
                        .plus(": ")
                        .plus(Text.of(Serial.grouped(link.secret())).bold()))
                .note(words.text(details.counting().phoneVoting() ? CardText.SECRET_VOTES : CardText.SECRET_CHECKS));
    }
}
