package vn.kiemphieu.launcher.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;

/** A response, whatever its status. */
public final class Answer {
    private final HttpResponse<byte[]> response;

    Answer(HttpResponse<byte[]> response) {
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    public boolean succeeded() {
        return status() / 100 == 2;
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    /** A header's first value, or the empty string. */
    public String header(String name) {
        return headers().firstValue(name).orElse("");
    }

    public HttpHeaders headers() {
        return response.headers();
    }

    /** The body, or a missing node where it is not JSON. */
    public JsonNode json() {
        try {
            return header("Content-Type").matches("application/(problem\\+)?json.*")
                    ? ApiClient.JSON.readTree(bytes())
                    : MissingNode.getInstance();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The code of a problem, or the empty string. */
    public String code() {
        return status() >= 400 ? json().path("code").asText() : "";
    }

    @Override
    public String toString() {
        String text = text();
        return response.request().method() + " " + response.uri().getPath() + " answered " + status() + " "
                + text.substring(0, Math.min(text.length(), 600));
    }
}
