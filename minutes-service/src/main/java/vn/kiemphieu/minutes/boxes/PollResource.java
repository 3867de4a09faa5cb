package vn.kiemphieu.minutes.boxes;

import jakarta.ws.rs.Path;
import vn.kiemphieu.kit.access.Caller;
import vn.kiemphieu.kit.http.Routes;
import vn.kiemphieu.minutes.Meetings;

/** A poll's minutes. */
@Path(Routes.POLL)
public class PollResource extends BoxResource {
    PollResource(Meetings meetings, Caller caller) {
        super(meetings, caller);
    }
}
