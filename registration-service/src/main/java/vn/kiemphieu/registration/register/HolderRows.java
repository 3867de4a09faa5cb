package vn.kiemphieu.registration.register;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The table of holders' details. */
@Singleton
class HolderRows implements PanacheRepositoryBase<HolderRow, HolderRow.Key> {
    Optional<HolderRow> one(String register, String code) {
        return findByIdOptional(new HolderRow.Key(register, code));
    }

    /** By code. A holder is missing if the register has just been replaced. */
    Map<String, HolderRow> withCodes(String register, List<String> codes) {
        return codes.isEmpty()
                ? Map.of()
                : list("register = ?1 and code in ?2", register, codes).stream()
                        .collect(Collectors.toMap(row -> row.code, row -> row));
    }
}
