package vn.kiemphieu.registration.register;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vn.kiemphieu.core.meeting.Meeting;
import vn.kiemphieu.core.meeting.Register;
import vn.kiemphieu.kit.http.Page;
import vn.kiemphieu.registration.Find;
import vn.kiemphieu.registration.Meetings;

/** Finds holders on the current request's meeting. */
@Singleton
class Holders {
    /** The first {@code exact} of all {@code total} match a whole code, identity number or name. */
    record Results(long total, long exact, List<HolderView> items) {}

    private record Current(String register, int corrections, boolean ended) {}

    private final Meetings meetings;
    private final HolderRows rows;
    private final HolderIndexes indexes;
    private final Imports imports;

    Holders(Meetings meetings, HolderRows rows, HolderIndexes indexes, Imports imports) {
        this.meetings = meetings;
        this.rows = rows;
        this.indexes = indexes;
        this.imports = imports;
    }

    /** A meeting with no register yet has no holders to find. */
    Results search(Query query, Page.Window window) {
        return meetings.view(state -> current(state.meeting()))
                .map(current -> search(current, query, window))
                .orElseGet(() -> new Results(0, 0, List.of()));
    }

    private Results search(Current current, Query query, Page.Window window) {
        boolean erased = current.ended() && imports.erasure(current.register()).isPresent();
        HolderIndex.Found found = indexes.of(
                        new HolderIndexes.Version(current.register(), current.corrections(), erased))
                .search(query, window);
        Map<String, HolderRow> details = rows.withCodes(current.register(), found.codes());
        return new Results(
                found.total(),
                found.exact(),
                meetings.view(state -> found.codes().stream()
                        .flatMap(code -> Stream.ofNullable(details.get(code)))
                        .map(row -> HolderView.of(state.meeting(), row, false))
                        .toList()));
    }

    HolderView one(String code) {
        String register = meetings.view(state -> Find.register(state.meeting()).id());
        HolderRow row = rows.one(register, code).orElseThrow(() -> RegisterRefusal.NO_SUCH_HOLDER.refusal(code));
        return meetings.view(state -> HolderView.of(state.meeting(), row, true));
    }

    private static Optional<Current> current(Meeting meeting) {
        Register register = meeting.register();
        return register.imported()
                .map(imported -> new Current(
                        imported.id(), register.corrections(), meeting.end().isPresent()));
    }
}
