package vn.kiemphieu.verifier.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Message;
import vn.kiemphieu.log.json.Json;

/** The report for a program. */
public final class JsonReport {
    private JsonReport() {}

    public static String of(Report report, Language language) {
        SimpleModule words = new SimpleModule().addSerializer(Message.class, new JsonSerializer<Message>() {
            @Override
            public void serialize(Message message, JsonGenerator out, SerializerProvider provider) throws IOException {
                out.writeString(message.in(language));
            }
        });
        return new String(Json.bytes(Json.builder().addModule(words).build(), report), UTF_8);
    }
}
