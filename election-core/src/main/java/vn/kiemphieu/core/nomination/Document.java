package vn.kiemphieu.core.nomination;

import java.util.List;
import java.util.stream.Stream;
import vn.kiemphieu.core.rules.Preset;
import vn.kiemphieu.core.text.Language;
import vn.kiemphieu.core.text.Phrase;

/** N3: the documents that the presets ask for. A constant's name is its item's id. */
enum Document implements Phrase {
    NOMINATION_FORM,
    GROUP_MINUTES,
    CURRICULUM_VITAE,
    CURRICULUM_VITAE_WITH_PHOTO,
    IDENTITY_COPY,
    CERTIFIED_IDENTITY_COPY,
    RESIDENCE_COPY,
    CERTIFIED_RESIDENCE_COPY,
    QUALIFICATIONS;

    /** Neither the law nor ALS lists a dossier, so those two have the usual one. */
    static List<ChecklistItem> of(Preset preset) {
        Stream<Document> documents =
                switch (preset) {
                    case LAW_2020, ALS_2026 ->
                        Stream.of(NOMINATION_FORM, GROUP_MINUTES, CURRICULUM_VITAE, IDENTITY_COPY, QUALIFICATIONS);
                    case VIETNAM_AIRLINES_2016 ->
                        Stream.of(
                                NOMINATION_FORM,
                                GROUP_MINUTES,
                                CURRICULUM_VITAE_WITH_PHOTO,
                                CERTIFIED_IDENTITY_COPY,
                                CERTIFIED_RESIDENCE_COPY,
                                QUALIFICATIONS);
                    case CAT_LAI_2018 ->
                        Stream.of(
                                NOMINATION_FORM,
                                GROUP_MINUTES,
                                CURRICULUM_VITAE,
                                CERTIFIED_IDENTITY_COPY,
                                CERTIFIED_RESIDENCE_COPY,
                                QUALIFICATIONS);
                    case VNI_2019 ->
                        Stream.of(NOMINATION_FORM, CURRICULUM_VITAE, IDENTITY_COPY, RESIDENCE_COPY, QUALIFICATIONS);
                };
        return documents.map(Document::item).toList();
    }

    private ChecklistItem item() {
        return new ChecklistItem(key(), in(Language.VI), in(Language.EN), null, this == GROUP_MINUTES);
    }
}
