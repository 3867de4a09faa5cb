package vn.kiemphieu.verifier.report;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import vn.kiemphieu.core.meeting.MeetingDetails;
import vn.kiemphieu.core.meeting.Turnout;
import vn.kiemphieu.core.text.Language;

/** The report for a person: the verdict first, then the meeting, then what was and was not proved. */
public final class TextReport {
    private final Report report;
    private final Sheet sheet;

    private TextReport(Report report, Language language) {
        this.report = report;
        sheet = new Sheet(language);
    }

    public static List<String> of(Report report, Language language) {
        TextReport text = new TextReport(report, language);
        text.verdict();
        Summary meeting = report.meeting();
        if (meeting != null) {
            text.meeting(meeting);
            meeting.boxes().forEach(box -> BoxText.write(text.sheet, box));
            if (report.failure() == null) {
                text.proved();
                text.notProved(meeting);
            }
        }
        return text.sheet.lines();
    }

    private void verdict() {
        Report.Finding failure = report.failure();
        if (failure == null) {
            boolean outdated = matched(Report.Standing.SUPERSEDED) || matched(Report.Standing.ANNULLED);
            sheet.line(outdated ? Words.HOLDS_BUT_OUTDATED : Words.HOLDS, report.events());
        } else {
            sheet.line(report.outcome() == Report.Outcome.FAILS ? Words.FAILS : Words.UNREADABLE);
            Optional.ofNullable(failure.at()).ifPresent(this::place);
            sheet.item(Words.BECAUSE, failure.cause(), failure.code().key());
        }
        report.fingerprints().forEach(this::match);
    }

    /** Numbers are not grouped here, so that they can be pasted into an editor. */
    private void place(Place place) {
        String line = Long.toString(place.line());
        if (place.stream() == null || place.type() == null) {
            sheet.item(Words.AT_LINE, line);
        } else if (place.seq() == null) {
            sheet.item(Words.AT_UNNUMBERED_EVENT, line, place.stream(), place.type());
        } else {
            sheet.item(Words.AT_EVENT, line, place.stream(), place.seq().toString(), place.type());
        }
    }

    private void match(Report.Match match) {
        Words words =
                switch (match.standing()) {
                    case STANDS -> Words.MATCH_STANDS;
                    case SUPERSEDED -> Words.MATCH_SUPERSEDED;
                    case ANNULLED -> Words.MATCH_ANNULLED;
                    case WHOLE_LOG -> Words.MATCH_WHOLE_LOG;
                    case NOT_FOUND -> Words.MATCH_NOT_FOUND;
                };
        sheet.item(
                words,
                Sheet.grouped(match.fingerprint().substring(0, 16)),
                match.box() == null ? "" : match.box().path(),
                requireNonNullElse(match.version(), 0));
    }

    private void meeting(Summary meeting) {
        MeetingDetails details = meeting.details();
        sheet.heading(Words.MEETING, details.company(), details.title(), details.date(), meeting.id());
        sheet.item(meeting.closed() == null ? Words.EXPORTED_EARLY : Words.EXPORTED, meeting.exported());
        sheet.item(Words.KEY, Sheet.grouped(meeting.keyHash()));
        sheet.item(
                Words.REGISTER,
                meeting.holders(),
                meeting.attendance().totalShares(),
                details.quorum().words());
        Optional.ofNullable(meeting.attendanceAtStart()).ifPresent(start -> present(Words.PRESENT_AT_START, start));
        present(Words.PRESENT_AT_EXPORT, meeting.attendance());
    }

    private void present(Words when, Turnout turnout) {
        sheet.item(when, turnout.attendees(), turnout.holders(), turnout.shares(), sheet.percent(turnout.percent()));
    }

    private void proved() {
        sheet.heading(Words.PROVED);
        sheet.item(Words.PROVED_CHAINS);
        sheet.item(Words.PROVED_SHARES);
        sheet.item(Words.PROVED_COUNT);
        if (report.keyConfirmed()) {
            sheet.item(Words.PROVED_KEY);
        }
    }

    private void notProved(Summary meeting) {
        sheet.heading(Words.NOT_PROVED);
        if (report.fingerprints().isEmpty()) {
            sheet.item(Words.NOT_PROVED_ORIGINAL);
            if (!report.keyConfirmed()) {
                sheet.item(Words.NOT_PROVED_KEY);
            }
        } else if (!matched(Report.Standing.WHOLE_LOG)) {
            List<String> unanchored = meeting.boxes().stream()
                    .filter(box -> box.versions().stream().anyMatch(this::standsUnchecked))
                    .map(box -> box.box().path())
                    .toList();
            if (!unanchored.isEmpty()) {
                sheet.item(Words.NOT_PROVED_BOX, unanchored);
            }
        }
        sheet.item(Words.NOT_PROVED_PAPER);
        sheet.item(Words.NOT_PROVED_PEOPLE);
    }

    private boolean standsUnchecked(Summary.Version version) {
        return version.standing() == Report.Standing.STANDS
                && report.fingerprints().stream()
                        .noneMatch(match -> match.fingerprint().equals(version.fingerprint()));
    }

    private boolean matched(Report.Standing standing) {
        return report.fingerprints().stream().anyMatch(match -> match.standing() == standing);
    }
}
