package vn.kiemphieu.registration.register;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.kit.access.Allowed;
import vn.kiemphieu.kit.http.Page;
import vn.kiemphieu.kit.http.Routes;
import vn.kiemphieu.registration.Meetings;

/** The holders on the register. An answer shows identity numbers, so a command remembers only the holder's code. */
@Path(Routes.MEETING + "/holders")
public class HoldersResource {
    private final Meetings meetings;
    private final Holders holders;
    private final Corrections corrections;

    HoldersResource(Meetings meetings, Holders holders, Corrections corrections) {
        this.meetings = meetings;
        this.holders = holders;
        this.corrections = corrections;
    }

    @GET
    @Allowed({Role.DESK, Role.ORGANISER})
    @Operation(summary = "Search by code, identity number, name or a citizen card's QR code")
    public Holders.Results search(
            @RestQuery @Nullable String q, @RestQuery @Nullable String limit, @RestQuery @Nullable String offset) {
        return holders.search(Query.of(q), Page.Window.of(limit, offset));
    }

    @GET
    @Path("/{code}")
    @Allowed({Role.DESK, Role.ORGANISER})
    @Operation(summary = "One holder, with contacts")
    public HolderView holder(@RestPath String code) {
        return holders.one(code);
    }

    @PATCH
    @Path("/{code}")
    @Allowed({Role.DESK, Role.ORGANISER})
    @Operation(summary = "Correct a holder's details")
    public HolderView correct(@RestPath String code, Corrections.Details details) {
        return holders.one(meetings.change(String.class, turn -> corrections.correct(turn, code, details)));
    }

    @PUT
    @Path("/{code}/non-voting")
    @Allowed(Role.ORGANISER)
    @Operation(summary = "Mark treasury or frozen shares as not voting")
    public HolderView markNonVoting(@RestPath String code, Corrections.NonVoting mark) {
        return holders.one(meetings.change(String.class, turn -> corrections.markNonVoting(turn, code, mark)));
    }
}
