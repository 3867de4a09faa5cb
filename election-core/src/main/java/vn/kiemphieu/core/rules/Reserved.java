package vn.kiemphieu.core.rules;

/** S3: seats that only a member of the category can take. Zero seats switches a preset's own off. */
public record Reserved(Category category, int seats) {
    public Reserved {
        if (seats < 0) {
            throw OutOfBounds.BELOW_LEAST.of("seats", 0);
        }
    }
}
