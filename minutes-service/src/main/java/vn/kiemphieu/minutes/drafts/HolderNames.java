package vn.kiemphieu.minutes.drafts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vn.kiemphieu.core.event.AttendanceEvent.AttendeeCheckedIn;
import vn.kiemphieu.core.event.AttendanceEvent.HoldingsChanged;
import vn.kiemphieu.core.event.Event;
import vn.kiemphieu.core.event.RegisterEvent.HolderCorrected;
import vn.kiemphieu.core.meeting.Holding;

/** The name of every holder who was ever represented, since a ballot can outlive the proxy that it rests on (A7). */
public final class HolderNames {
    private final Map<String, String> names = new HashMap<>();

    public void apply(Event event) {
        if (event instanceof AttendeeCheckedIn e) {
            note(e.holdings());
        } else if (event instanceof HoldingsChanged e) {
            note(e.holdings());
        } else if (event instanceof HolderCorrected e && e.name() != null) {
            names.put(e.holder(), e.name());
        }
    }

    String of(String holder) {
        return names.getOrDefault(holder, "");
    }

    private void note(List<Holding> holdings) {
        holdings.forEach(holding -> names.put(holding.holder(), holding.name()));
    }
}
