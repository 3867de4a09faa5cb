package vn.kiemphieu.launcher.services;

import java.util.Map;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.postgres.Cluster;

/** What all four services of a run are given. {@code kafka} holds the settings of a Kafka client. */
public record Surroundings(
        DataFolder folder,
        Cluster postgres,
        Map<String, String> kafka,
        AdminPassword admin,
        Map<String, String> environment) {}
