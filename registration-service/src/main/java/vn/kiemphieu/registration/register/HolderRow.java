package vn.kiemphieu.registration.register;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;

/** What the log leaves out about a holder. Text that is missing or erased is empty. */
@Entity
@Table(name = "holder")
@IdClass(HolderRow.Key.class)
public class HolderRow {
    /** {@code register} is the id of an import. */
    public record Key(String register, String code) implements Serializable {}

    @Id
    String register;

    @Id
    String code;

    /** The place among the file's holders, from 0. */
    int ordinal;

    String name;
    String idNumber;
    String idKey;
    String issueDate;
    String address;
    String email;
    String phone;
    boolean corrected;
}
