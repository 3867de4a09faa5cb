package vn.kiemphieu.system.access;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.Index;
import org.jboss.jandex.Indexer;
import org.jboss.jandex.MethodInfo;
import vn.kiemphieu.system.harness.Launched;

/** What a service really serves, read from its jars: OpenAPI would leave out hidden routes and pages. */
record Packaged(String service, Index classes, List<String> files) {

    private static final String REST = "jakarta.ws.rs.";
    private static final String WEB = "META-INF/resources/";
    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    static Packaged of(String service) throws IOException {
        Indexer indexer = new Indexer();
        List<String> files = new ArrayList<>();
        try (Stream<Path> all = Files.walk(Launched.CHECKOUT.resolve(service + "-service/target/quarkus-app"))) {
            for (Path jar : all.filter(Packaged::isOurs).toList()) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    for (ZipEntry entry : Collections.list(zip.entries())) {
                        if (entry.getName().endsWith(".class")) {
                            try (InputStream bytes = zip.getInputStream(entry)) {
                                indexer.index(bytes);
                            }
                        } else if (entry.getName().startsWith(WEB) && !entry.isDirectory()) {
                            files.add(entry.getName().substring(WEB.length()));
                        }
                    }
                }
            }
        }
        return new Packaged(service, indexer.complete(), files);
    }

    List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        for (ClassInfo resource : classes.getKnownClasses()) {
            AnnotationInstance root = resource.declaredAnnotation(REST + "Path");
            for (ClassInfo type = resource;
                    root != null && type != null;
                    type = classes.getClassByName(type.superName())) {
                type.methods().forEach(method -> routes.addAll(routesOf(root, method)));
            }
        }
        return routes;
    }

    List<String> pages() {
        return files.stream()
                .filter(file -> file.matches("pages/[^/]+/main\\.js"))
                .map(file -> "/" + service + file.substring("pages".length(), file.lastIndexOf('/')))
                .toList();
    }

    /** The classes that could answer requests with no resource method, and so past the access filter. */
    List<String> besideTheResources() {
        return Stream.of("io.vertx.ext.web.Router", "io.quarkus.vertx.http.runtime.filters.Filters")
                .flatMap(type -> classes.getKnownClasses().stream()
                        .filter(user -> user.methods().stream()
                                .flatMap(method -> method.parameterTypes().stream())
                                .anyMatch(
                                        parameter -> parameter.name().toString().equals(type))))
                .map(ClassInfo::simpleName)
                .toList();
    }

    /** A method with a path and no verb hands over to another resource. It comes out as a route that no table has. */
    private List<Route> routesOf(AnnotationInstance root, MethodInfo method) {
        AnnotationInstance own = method.declaredAnnotation(REST + "Path");
        String path = String.join(
                        "/",
                        "",
                        service,
                        root.value().asString(),
                        own == null ? "" : own.value().asString())
                .replaceAll("/+", "/")
                .replaceAll("/$", "");
        List<Route> routes = METHODS.stream()
                .filter(verb -> method.hasDeclaredAnnotation(REST + verb))
                .map(verb -> new Route(verb, path))
                .toList();
        return routes.isEmpty() && own != null ? List.of(new Route("LOCATOR", path)) : routes;
    }

    private static boolean isOurs(Path file) {
        return file.getParent().endsWith("app") || file.getFileName().toString().startsWith("vn.kiemphieu.");
    }
}
