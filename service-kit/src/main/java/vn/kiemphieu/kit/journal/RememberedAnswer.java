package vn.kiemphieu.kit.journal;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The answer that a request under an {@code Idempotency-Key} got. */
@Entity
@Table(name = "remembered_answer")
public class RememberedAnswer {
    /** The meeting, the account and the key. */
    @Id
    String id;

    String request;
    String answer;
}
