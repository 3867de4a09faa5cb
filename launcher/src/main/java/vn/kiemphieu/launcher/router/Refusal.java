package vn.kiemphieu.launcher.router;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Names;
import vn.kiemphieu.core.text.Phrase;

/** What the router answers by itself. */
enum Refusal implements Phrase {
    NOT_FOUND(404),
    TOO_LARGE(413),
    SERVICE_UNAVAILABLE(503);

    private static final String RETRY_SECONDS = "2";
    private static final String PAGE = """
            <!doctype html><html lang="%s"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            %s<title>Kiemphieu</title>
            <p style="font:1.25rem/1.5 sans-serif;max-width:36rem;margin:20vh auto;padding:1rem">%s</p></html>
            """;

    private final int status;

    Refusal(int status) {
        this.status = status;
    }

    /** A browser that asked for a page gets one, which reloads by itself until the service is back. */
    void send(HttpServerRequest request, Object... arguments) {
        Language language = Language.accepted(request.getHeader("Accept-Language"));
        String detail = in(language, arguments);
        HttpServerResponse response = request.response().setStatusCode(status);
        response.putHeader("Content-Language", language.tag()).putHeader("Cache-Control", "no-store");
        if (this == SERVICE_UNAVAILABLE) {
            response.putHeader("Retry-After", RETRY_SECONDS);
        }
        if (String.valueOf(request.getHeader("Accept")).startsWith("text/html")) {
            boolean reloads = this == SERVICE_UNAVAILABLE && request.method().equals(HttpMethod.GET);
            String reload = reloads ? "<meta http-equiv=\"refresh\" content=\"" + RETRY_SECONDS + "\">" : "";
            response.putHeader("Content-Type", "text/html; charset=UTF-8")
                    .end(PAGE.formatted(language.tag(), reload, detail));
        } else {
            JsonObject problem = new JsonObject()
                    .put("title", response.getStatusMessage())
                    .put("status", status)
                    .put("code", Names.of(this))
                    .put("detail", detail);
            response.putHeader("Content-Type", "application/problem+json").end(problem.toBuffer());
        }
    }
}
