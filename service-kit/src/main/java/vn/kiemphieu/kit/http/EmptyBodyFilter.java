package vn.kiemphieu.kit.http;

import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** RESTEasy passes null for a request without a body. This sends it through {@link JsonBody} like any other. */
@Singleton
class EmptyBodyFilter {
    @ServerRequestFilter
    void fill(ContainerRequestContext request, ResourceInfo resource) {
        if (Arrays.stream(resource.getResourceMethod().getParameterTypes()).anyMatch(Class::isRecord)) {
            request.getHeaders().putSingle("Content-Type", MediaType.APPLICATION_JSON);
            if (!request.hasEntity()) {
                request.setEntityStream(new ByteArrayInputStream(new byte[0]));
            }
        }
    }
}
