package vn.kiemphieu.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The register: a parent company, a founder, a fund, some institutions, and a long tail of small holders. */
record Company(List<Holder> holders) {
    record Holder(String code, String name, long shares) {}

    /** The codes of the three large holders. The agenda excludes the parent from a contract with itself. */
    static final String PARENT = "CD00001";

    static final String FOUNDER = "CD00002";
    static final String FUND = "CD00003";

    private static final long ALL_SHARES = 120_000_000;
    private static final int SMALL_HOLDERS = 3_200;
    private static final List<Holder> LARGE = List.of(
            new Holder(FOUNDER, "Trịnh Quốc Bảo", 16_800_000),
            new Holder(FUND, "Quỹ Đầu tư Tăng trưởng Trúc Lâm Xanh", 14_400_000),
            new Holder("CD00004", "Công ty Cổ phần Chứng khoán Hải Vân Nam", 3_150_000),
            new Holder("CD00005", "Công ty TNHH Thương mại Gạo Thơm Cù Lao", 2_480_500),
            new Holder("CD00006", "Quỹ Hưu trí Tự nguyện An Nhiên Việt", 1_925_300),
            new Holder("CD00007", "Công đoàn Công ty Cổ phần Cảng Bến Sao Mai", 612_750));

    static Company invent(Random random) {
        List<Holder> holders = new ArrayList<>(LARGE);
        for (int i = 0; i < SMALL_HOLDERS; i++) {
            holders.add(new Holder(
                    String.format(Locale.ROOT, "CD%05d", holders.size() + 2),
                    People.name(random),
                    smallHolding(random)));
        }
        long others = holders.stream().mapToLong(Holder::shares).sum();
        holders.add(0, new Holder(PARENT, "Tổng Công ty Hàng hải Chín Cửa Sông", ALL_SHARES - others));
        return new Company(List.copyOf(holders));
    }

    /** Log-normal, mostly in lots of 100. Share dividends leave the rest odd. */
    private static long smallHolding(Random random) {
        long shares = Math.min(500_000, 1 + (long) (2_000 * Math.exp(1.6 * random.nextGaussian())));
        return shares > 100 && random.nextInt(3) > 0 ? shares / 100 * 100 : shares;
    }

    List<Holder> organisations() {
        return holders.subList(0, LARGE.size() + 1).stream()
                .filter(holder -> !holder.code().equals(FOUNDER))
                .toList();
    }

    List<Holder> smallHolders() {
        return holders.subList(LARGE.size() + 1, holders.size());
    }

    /** Identity numbers begin with 000, which is no province's code, so none is a real person's. */
    byte[] csv() {
        StringBuilder csv = new StringBuilder("Mã cổ đông,Họ và tên,Số ĐKSH,Số cổ phần\n");
        for (Holder holder : holders) {
            csv.append(String.join(
                            ",",
                            holder.code(),
                            holder.name(),
                            "0001900" + holder.code().substring(2),
                            Long.toString(holder.shares())))
                    .append('\n');
        }
        return csv.toString().getBytes(UTF_8);
    }
}
