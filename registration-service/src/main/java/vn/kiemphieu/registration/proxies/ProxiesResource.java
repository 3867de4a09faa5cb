package vn.kiemphieu.registration.proxies;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import vn.kiemphieu.core.staff.Role;
import vn.kiemphieu.kit.access.Allowed;
import vn.kiemphieu.kit.http.Page;
import vn.kiemphieu.kit.http.Routes;
import vn.kiemphieu.registration.register.Query;

/** The people whom proxy letters name, whether or not they are holders. */
@Path(Routes.MEETING + "/proxies")
public class ProxiesResource {
    private final LetterSearch search;

    ProxiesResource(LetterSearch search) {
        this.search = search;
    }

    @GET
    @Allowed({Role.ORGANISER, Role.DESK})
    @Operation(summary = "Search proxies by name, identity number or a citizen card's QR code")
    public Page<LetterSearch.Proxy> search(
            @RestQuery @Nullable String q, @RestQuery @Nullable String limit, @RestQuery @Nullable String offset) {
        return search.proxies(Query.of(q), Page.Window.of(limit, offset));
    }
}
