package vn.kiemphieu.launcher.services;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ServicePartTest {
    @Test
    void dollarSignsInAPasswordAreNotReadAsExpressions() {
        assertThat(ServicePart.literal("Mật$$khẩu${x}")).isEqualTo("Mật\\$\\$khẩu\\${x}");
    }
}
