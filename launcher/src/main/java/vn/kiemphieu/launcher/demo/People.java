package vn.kiemphieu.launcher.demo;

import java.util.List;
import java.util.Random;

/** Invents Vietnamese names, with the common family names about as common as they are. */
public final class People {
    private static final List<String> FAMILY = words(
            "Nguyễn Nguyễn Nguyễn Nguyễn Nguyễn Nguyễn Nguyễn Trần Trần Trần Lê Lê Phạm Phạm Hoàng Huỳnh Phan Vũ Võ Đặng Bùi Đỗ Hồ Ngô Dương Lý");
    private static final List<String> MEN_MIDDLE =
            words("Văn Văn Văn Hữu Đức Minh Quang Thanh Xuân Công Đình Quốc Tiến Trọng");
    private static final List<String> MEN = words(
            "An Bình Cường Dũng Duy Đạt Hải Hiếu Hoàng Hùng Huy Khánh Kiên Long Lộc Nam Nghĩa Phong Phúc Quân Sơn Tài Thắng Thịnh Toàn Trung Tuấn Việt Vinh");
    private static final List<String> WOMEN_MIDDLE = List.of(
            "Thị",
            "Thị",
            "Thị",
            "Ngọc",
            "Thu",
            "Thanh",
            "Kim",
            "Thị Mỹ",
            "Thị Hồng",
            "Thị Bích",
            "Phương",
            "Thị Thanh");
    private static final List<String> WOMEN = words(
            "Anh Chi Diệp Dung Giang Hà Hạnh Hằng Hiền Hoa Huệ Hương Lan Liên Linh Loan Mai Nga Ngân Nhung Oanh Quyên Thảo Thủy Trang Tuyết Uyên Vân Yến");

    private People() {}

    public static String name(Random random) {
        boolean woman = random.nextBoolean();
        return String.join(
                " ",
                any(FAMILY, random),
                any(woman ? WOMEN_MIDDLE : MEN_MIDDLE, random),
                any(woman ? WOMEN : MEN, random));
    }

    static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
