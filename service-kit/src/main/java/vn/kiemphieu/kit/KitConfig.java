package vn.kiemphieu.kit;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.Optional;
import vn.kiemphieu.core.event.Source;

/** The settings of every service. */
@ConfigMapping(prefix = "kiemphieu")
public interface KitConfig {
    /** Which of the four this is. */
    Source service();

    /** The folder with the installation's keys. */
    Path keys();

    /** Partitions of each topic, when a service has to create it. */
    @WithDefault("3")
    int partitions();

    /** The address at which phones reach the system, where it is not the one that the desks use. */
    Optional<String> publicUrl();

    /** Read by registration alone. */
    Admin admin();

    /** The account {@code admin}. */
    interface Admin {
        /** Used at the first start, and at a reset. */
        Optional<String> password();

        @WithDefault("false")
        boolean reset();
    }
}
