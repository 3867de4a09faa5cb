package vn.kiemphieu.core.meeting;

import java.time.LocalDate;
import vn.kiemphieu.core.rules.Threshold;

/**
 * @param convening 1, 2 or 3 (lần triệu tập)
 * @param quorum A4: the law's for that convening, or the charter's
 * @param listed whether S10's warnings apply
 * @param counting applies to rounds and polls opened from now on
 * @param spareBallots how many spare ballots each attendee gets at check-in
 */
public record MeetingDetails(
        String company,
        String title,
        LocalDate date,
        String place,
        LocalDate recordDate,
        int convening,
        Threshold quorum,
        boolean listed,
        Counting counting,
        int spareBallots) {}
