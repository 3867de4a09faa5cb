package vn.kiemphieu.kit.http;

import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import java.util.Collection;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Whatever a request accepts, a record is sent as JSON. RESTEasy would print it as a page to a browser, users' text and all. */
@Singleton
class AlwaysJson {
    private static final MediaType JSON = MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8");

    @ServerResponseFilter
    void declare(ContainerResponseContext response) {
        if (response.getEntity() instanceof Record || response.getEntity() instanceof Collection) {
            response.setEntity(response.getEntity(), response.getEntityAnnotations(), JSON);
        }
    }
}
