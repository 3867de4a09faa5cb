package vn.kiemphieu.registration.nominations;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.kit.access.Allowed;
import vn.kiemphieu.kit.http.Routes;

/** The holders, alone or together, who nominate in an election. */
@Path(Routes.MEETING + "/elections/{election}/groups")
public class GroupsResource {
    private final Steps steps;
    private final Groups groups;

    GroupsResource(Steps steps, Groups groups) {
        this.steps = steps;
        this.groups = groups;
    }

    @POST
    @ResponseStatus(201)
    @Allowed(Role.ORGANISER)
    @Operation(summary = "Form a nominating group of one or more holders")
    public GroupView form(@RestPath String election, Groups.Members members) {
        return steps.onGroup(election, (turn, setting) -> groups.form(turn, setting, members));
    }

    @PUT
    @Path("/{group}")
    @Allowed(Role.ORGANISER)
    @Operation(summary = "Replace a group's members")
    public GroupView change(@RestPath String election, @RestPath String group, Groups.Members members) {
        return steps.onGroup(election, (turn, setting) -> groups.change(turn, setting, group, members));
    }

    @POST
    @Path("/{group}/dissolve")
    @Allowed(Role.ORGANISER)
    @Operation(summary = "Dissolve a group, so that its holders can join another")
    public GroupView dissolve(@RestPath String election, @RestPath String group, Why why) {
        return steps.onGroup(election, (turn, setting) -> Groups.dissolve(turn, setting, group, why));
    }
}
