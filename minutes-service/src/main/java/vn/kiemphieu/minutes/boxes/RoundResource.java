package vn.kiemphieu.minutes.boxes;

import jakarta.ws.rs.Path;
import vn.kiemphieu.kit.access.Caller;
import vn.kiemphieu.kit.http.Routes;
import vn.kiemphieu.minutes.Meetings;

/** A round's minutes. */
@Path(Routes.ROUND)
public class RoundResource extends BoxResource {
    RoundResource(Meetings meetings, Caller caller) {
        super(meetings, caller);
    }
}
