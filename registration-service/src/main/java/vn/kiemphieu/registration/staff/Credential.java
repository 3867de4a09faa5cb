package vn.kiemphieu.registration.staff;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A password's hash, which stays off the log. */
@Entity
@Table(name = "credential")
public class Credential {
    @Id
    String username;

    String passwordHash;
}
