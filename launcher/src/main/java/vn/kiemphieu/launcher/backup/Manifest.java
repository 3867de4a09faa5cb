package vn.kiemphieu.launcher.backup;

import java.util.List;
import vn.kiemphieu.launcher.folder.Service;

/** The table of contents of a backup. Rows are in PostgreSQL's COPY text format, which is the same on every system. */
record Manifest(int format, String taken, List<String> keys, List<Database> databases) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    /** The statements to run before and after the rows are loaded rebuild the schema of the release that made them. */
    record Database(Service service, List<String> before, List<Table> tables, List<String> after) {}

    record Table(String name, String entry, long rows) {}
}
