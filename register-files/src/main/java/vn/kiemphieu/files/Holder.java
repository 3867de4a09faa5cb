package vn.kiemphieu.files;

/** A holder as the file gives them. Text is in composed form (NFC), and empty where the file has none. */
public record Holder(
        int row,
        String code,
        String name,
        String idNumber,
        String issueDate,
        String address,
        String email,
        String phone,
        long shares) {}
