package vn.kiemphieu.launcher.kafka;

import java.util.Map;

/** The one account of the embedded Kafka. Its topics carry marks, and every user of the machine can reach loopback. */
public final class Login {

    /** The broker gets the password in its environment, since anyone can read a command line. */
    static final String VARIABLE = "KIEMPHIEU_KAFKA_PASSWORD";

    private static final String MODULE =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"kiemphieu\" password=\"";

    private final String password;

    public Login(String password) {
        this.password = password;
    }

    public Map<String, String> ofClient(String address) {
        return Map.of(
                "bootstrap.servers",
                address,
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                MODULE + password + "\";");
    }

    String ofBroker() {
        return MODULE + password + "\" user_kiemphieu=\"" + password + "\";";
    }
}
