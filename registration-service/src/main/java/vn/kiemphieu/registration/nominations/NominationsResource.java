package vn.kiemphieu.registration.nominations;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.kit.access.Allowed;
import vn.kiemphieu.kit.http.Routes;

/** An election's nominations, from their receipt to the ballot. */
@Path(Routes.MEETING + "/elections/{election}/nominations")
public class NominationsResource {
    private final Steps steps;

    NominationsResource(Steps steps) {
        this.steps = steps;
    }

    @GET
    @Allowed({Role.ORGANISER, Role.CHAIR, Role.AUDITOR})
    @Operation(summary = "An election's groups, nominations and candidates")
    public Overview overview(@RestPath String election) {
        return steps.overview(election);
    }

    @POST
    @ResponseStatus(201)
    @Allowed(Role.ORGANISER)
    @Operation(summary = "Record a nomination")
    public NominationView receive(@RestPath String election, Intake.Proposal proposal) {
        return steps.onNomination(election, (turn, setting) -> Intake.receive(turn, setting, proposal));
    }

    @GET
    @Path("/{candidate}")
    @Allowed({Role.ORGANISER, Role.CHAIR, Role.AUDITOR})
    @Operation(summary = "One nomination")
    public NominationView nomination(@RestPath String election, @RestPath String candidate) {
        return steps.nomination(election, candidate);
    }

    @PUT
    @Path("/{candidate}")
    @Allowed(Role.ORGANISER)
    @Operation(summary = "Correct a nominee's details")
    public NominationView correct(@RestPath String election, @RestPath String candidate, Intake.Correction correction) {
        return steps.onNomination(election, (turn, setting) -> Intake.correct(turn, setting, candidate, correction));
    }

    @POST
    @Path("/{candidate}/checklist")
    @Allowed(Role.ORGANISER)
    @Operation(summary = "Confirm documents and conditions")
    public NominationView mark(@RestPath String election, @RestPath String candidate, Intake.Marks marks) {
        return steps.onNomination(election, (turn, setting) -> Intake.mark(turn, setting, candidate, marks));
    }

    @POST
    @Path("/{candidate}/list")
    @Allowed(Role.ORGANISER)
    @Operation(summary = "Put a nominee on the list of candidates")
    public NominationView list(@RestPath String election, @RestPath String candidate, Listing.Request request) {
        return steps.onNomination(election, (turn, setting) -> Listing.list(turn, setting, candidate, request));
    }

    @POST
    @Path("/{candidate}/refuse")
    @Allowed(Role.ORGANISER)
    @Operation(summary = "Refuse a nomination, with the reason")
    public NominationView refuse(@RestPath String election, @RestPath String candidate, Why why) {
        return steps.onNomination(election, (turn, setting) -> Listing.refuse(turn, setting, candidate, why));
    }

    @POST
    @Path("/{candidate}/withdraw")
    @Allowed(Role.ORGANISER)
    @Operation(summary = "Withdraw a nominee or a candidate")
    public Overview withdraw(@RestPath String election, @RestPath String candidate, Why why) {
        return steps.onElection(election, (turn, setting) -> Listing.withdraw(turn, setting, candidate, why));
    }
}
