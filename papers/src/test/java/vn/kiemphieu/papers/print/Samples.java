package vn.kiemphieu.papers.print;

import java.util.List;
import vn.kiemphieu.papers.Block;
import vn.kiemphieu.papers.Cell;
import vn.kiemphieu.papers.Column;
import vn.kiemphieu.papers.Document;
import vn.kiemphieu.papers.PageSize;
import vn.kiemphieu.papers.Table;
import vn.kiemphieu.papers.Text;
import vn.kiemphieu.papers.Wording;

/** Documents of the kinds that the services print, with invented people. */
final class Samples {
    static final long TOTAL = 9_876_543_210_123L;
    static final String NAME = "Công Tằng Tôn Nữ Nguyễn Thị Hoàng Phương Quỳnh Diễm";
    static final String FINGERPRINT = "9f2c4e7a1b3d5f60".repeat(4);
    static final String LINK = "https://dhcd.example/v#Zk3p9QwErTyUiOpAsDfGhJ";
    static final String SERIAL = "HDQT-1-004217";
    private static final Text COMPANY = Text.of("Công ty Cổ phần Cảng Sông Hậu");
    private static final Wording VI = Wording.VI;

    private Samples() {}

    static Document minutes(int candidates, String name) {
        Table.Builder table = Table.of(
                Column.centered(t("STT"), 1),
                Column.text(t("Ứng cử viên"), 9),
                Column.number(t("Số phiếu bầu"), 2),
                Column.number(t("Tỷ lệ"), 2),
                Column.centered(t("Kết quả"), 3));
        for (int i = 1; i <= candidates; i++) {
            table.row(VI.number(i), t(name), VI.number(TOTAL - i), VI.percent("112.34"), t("Trúng cử"));
        }
        return Document.of(PageSize.A4, VI)
                .footer("Biên bản số 01/BB-BKP · " + name)
                .letterhead(COMPANY, t("Số: 01/BB-BKP"), t("Cần Thơ, ngày 24 tháng 4 năm 2026"))
                .title(t("Biên bản kiểm phiếu"), t("Bầu thành viên Hội đồng quản trị nhiệm kỳ 2026 - 2031"))
                .paragraph(t("Hôm nay, tại trụ sở Công ty, Ban kiểm phiếu đã mở thùng phiếu trước sự chứng kiến của ")
                        .plus(t(name).bold())
                        .plus(" và tiến hành kiểm phiếu theo Quy chế bầu cử đã được Đại hội đồng cổ đông thông qua."))
                .heading(t("I. Thành phần tham dự"))
                .fact(t("Trưởng ban"), t(name))
                .fact(t("Tổng số phiếu bầu"), VI.number(TOTAL).bold())
                .bullets(List.of(
                        t(
                                "Phiếu hợp lệ là phiếu do Công ty phát hành, có đóng dấu, không tẩy xóa và không vượt quá tổng số phiếu bầu của cổ đông."),
                        t(name)))
                .notice(t("Bản này thay thế bản số 1."))
                .heading(t("II. Kết quả bầu cử"))
                .table(table.total(Cell.span(2, t("Tổng cộng")), VI.number(TOTAL), Text.EMPTY, Text.EMPTY))
                .blanks(t("Ý kiến khác"), 2)
                .sideBySide(
                        75,
                        left -> left.heading(t("Mã xác thực kết quả")).note(t(FINGERPRINT)),
                        right -> right.qrCode(FINGERPRINT, t("Quét để đối chiếu")))
                .paragraph(t("Biên bản được đọc lại trước Đại hội."))
                .signatures(List.of(
                        signer("Trưởng ban", name),
                        signer("Thành viên", "Lê Văn Ẩn"),
                        signer("Thành viên", ""),
                        signer("Giám sát", "Đỗ Thị Hường"),
                        signer("Chủ tọa", "Vũ Đức Nghĩa")))
                .build();
    }

    static Document ballot(String serial) {
        Table.Builder table = Table.of(
                Column.centered(t("STT"), 1),
                Column.text(t("Họ và tên ứng cử viên"), 7),
                Column.centered(t("Chia đều"), 2),
                Column.number(t("Số phiếu bầu"), 4));
        for (int i = 1; i <= 9; i++) {
            table.row(VI.number(i), t("Nguyễn Thị Hoàng Yến"), Cell.Box.TICK, Cell.Box.WRITE_IN);
        }
        return Document.of(PageSize.A4_FORM, Wording.BOTH)
                .letterhead(COMPANY, Text.EMPTY, Text.EMPTY)
                .title(t("Phiếu bầu cử\n").plus(t("Ballot").italic()), t("Thành viên Hội đồng quản trị"))
                .sideBySide(
                        62,
                        left -> left.fact(t("Cổ đông"), t(NAME))
                                .fact(t("Số cổ phần"), VI.number(TOTAL / 5))
                                .fact(t("Tổng số phiếu bầu"), VI.number(TOTAL).bold()),
                        right -> right.barcode(serial))
                .table(table)
                .smallBullets(List.of(
                        t("Đánh dấu vào ô chia đều, hoặc ghi số phiếu bầu cho từng ứng cử viên."), t("Không tẩy xóa.")))
                .sideBySide(
                        50,
                        left -> left.stamp(t("Dấu của Công ty")),
                        right -> right.signatures(List.of(signer("Cổ đông", ""))))
                .build();
    }

    static Document card(String code) {
        return Document.of(PageSize.A5, VI)
                .letterhead(COMPANY, Text.EMPTY, Text.EMPTY)
                .title(t("Thẻ tham dự"), t("Đại hội đồng cổ đông thường niên năm 2026"))
                .sideBySide(
                        62,
                        left -> left.fact(t("Họ và tên"), t(NAME))
                                .fact(
                                        t("Số cổ phần sở hữu và đại diện"),
                                        VI.number(TOTAL).bold()),
                        right -> right.qrCode(LINK, t("Quét để bỏ phiếu")))
                .barcode(code)
                .notice(t("Giữ thẻ này đến khi Đại hội kết thúc."))
                .build();
    }

    static Document annex(int rows) {
        Table.Builder table = Table.of(
                Column.centered(t("STT"), 1),
                Column.text(t("Mã"), 2),
                Column.text(t("Người dự họp"), 6),
                Column.number(t("Cổ phần"), 3));
        for (int i = 1; i <= rows; i++) {
            table.row(VI.number(i), t("CD" + i), t("Trần Thị Ngọc Ánh"), VI.number(i * 1_003L));
        }
        return Document.of(PageSize.A4, VI).footer("Phụ lục").table(table).build();
    }

    static Text t(String words) {
        return Text.of(words);
    }

    private static Block.Signer signer(String role, String name) {
        return new Block.Signer(t(role), t(name));
    }
}
