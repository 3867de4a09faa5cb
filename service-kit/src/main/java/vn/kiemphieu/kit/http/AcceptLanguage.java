package vn.kiemphieu.kit.http;

import io.vertx.core.http.HttpServerRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import vn.kiemphieu.core.text.Language;

/** The language in which to answer: Vietnamese, unless the request prefers English. */
public final class AcceptLanguage {
    private static final List<String> TAGS =
            Arrays.stream(Language.values()).map(Language::tag).toList();

    private AcceptLanguage() {}

    public static Language of(HttpServerRequest request) {
        String header = request.getHeader("Accept-Language");
        try {
            String tag = header == null ? null : Locale.lookupTag(Locale.LanguageRange.parse(header), TAGS);
            return Language.EN.tag().equals(tag) ? Language.EN : Language.VI;
        } catch (IllegalArgumentException malformed) {
            return Language.VI;
        }
    }
}
