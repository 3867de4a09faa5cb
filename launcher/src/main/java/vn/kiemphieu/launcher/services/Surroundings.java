package vn.kiemphieu.launcher.services;

import java.util.Map;
import vn.kiemphieu.launcher.folder.DataFolder;
import vn.kiemphieu.launcher.postgres.Cluster;

/** What all four services of a run are given. */
public record Surroundings(
        DataFolder folder, Cluster postgres, String kafka, AdminPassword admin, Map<String, String> environment) {}
