package vn.kiemphieu.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a small .xlsx by hand, so that one part can be far larger than a library would make it. */
final class Archives {
    interface Part {
        void write(OutputStream out) throws IOException;
    }

    private Archives() {}

    static void repeat(OutputStream out, String text, int times) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < times; i++) {
            out.write(bytes);
        }
    }

    static Path xlsx(Path file, Part strings, Part rows) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            part(zip, "_rels/.rels", "<R><L Type='/officeDocument' Target='b.xml'/></R>");
            part(zip, "b.xml", "<workbook><sheet name='S' id='1'/></workbook>");
            part(zip, "_rels/b.xml.rels", "<R><L Id='1' Target='s.xml'/><L Type='/sharedStrings' Target='t.xml'/></R>");
            part(zip, "t.xml", "<sst>");
            strings.write(zip);
            repeat(zip, "</sst>", 1);
            part(zip, "s.xml", "<worksheet><sheetData>");
            rows.write(zip);
            repeat(zip, "</sheetData></worksheet>", 1);
        }
        return file;
    }

    private static void part(ZipOutputStream zip, String name, String start) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        repeat(zip, start, 1);
    }
}
