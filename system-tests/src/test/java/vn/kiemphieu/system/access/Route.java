package vn.kiemphieu.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vn.kiemphieu.launcher.client.ApiClient;
import vn.kiemphieu.system.harness.Api;

/** A method, and a path with its parameters in braces. */
record Route(String method, String path) {

    static final class Reply {

        final int status;
        final String type;
        final byte[] body;

        Reply(int status, String type, byte[] body) {
            this.status = status;
            this.type = type;
            this.body = body;
        }

        /** The code of a problem, or the empty string. */
        String code() throws IOException {
            return type.startsWith("application/problem+json")
                    ? ApiClient.JSON.readTree(body).path("code").asText()
                    : "";
        }
    }

    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");

    boolean isInMeeting() {
        return path.contains("{meeting}");
    }

    /** Sends once. A parameter without a value is 1, and a live feed is read as far as its first heartbeat. */
    Reply call(Api api, Map<String, String> values) throws IOException, InterruptedException {
        String filled = PARAMETER.matcher(path).replaceAll(name -> values.getOrDefault(name.group(1), "1"));
        ApiClient client = api.with("X-Requested-With", "test").client();
        HttpResponse<InputStream> response = client.client()
                .send(
                        client.request(method, filled, method.equals("GET") ? null : "{}"),
                        HttpResponse.BodyHandlers.ofInputStream());
        String type = response.headers().firstValue("Content-Type").orElse("");
        try (InputStream body = response.body()) {
            return new Reply(
                    response.statusCode(),
                    type,
                    type.startsWith("text/event-stream") ? presentState(body) : body.readAllBytes());
        }
    }

    private static byte[] presentState(InputStream feed) {
        return new BufferedReader(new InputStreamReader(feed, UTF_8))
                .lines()
                .takeWhile(line -> !line.contains("heartbeat"))
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8);
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
