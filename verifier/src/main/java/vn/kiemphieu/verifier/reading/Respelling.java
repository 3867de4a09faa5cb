package vn.kiemphieu.verifier.reading;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import vn.kiemphieu.log.json.Json;

/** Undoes what another JSON writer changes without changing the meaning: spaces, escapes and the form of numbers. */
final class Respelling {
    private static final int LARGEST_EXPONENT = 30;

    private Respelling() {}

    /** The line as the services would have spelt it, or the same bytes if they are not JSON. */
    static byte[] of(byte[] line) {
        ByteArrayOutputStream respelt = new ByteArrayOutputStream(line.length);
        try (JsonParser in = Json.LOG.createParser(line);
                JsonGenerator out = Json.LOG.createGenerator(respelt)) {
            for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
                if (token == JsonToken.VALUE_NUMBER_FLOAT) {
                    out.writeNumber(plain(in.getDecimalValue()));
                } else if (token == JsonToken.VALUE_STRING) {
                    out.writeString(in.getText());
                } else {
                    out.copyCurrentEvent(in);
                }
            }
        } catch (IOException | NumberFormatException e) {
            return line;
        }
        return respelt.toByteArray();
    }

    private static String plain(BigDecimal number) {
        boolean huge = Math.abs((long) number.scale()) > LARGEST_EXPONENT;
        return huge ? number.toString() : number.stripTrailingZeros().toPlainString();
    }
}
