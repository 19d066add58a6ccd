package io.github.docrange.benchmarks.documents;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Checks that a job has not bought its speed with a large file. */
public final class Sizes {
    private static final int MOST_PERCENT = 115;

    private Sizes() {}

    /** Refuses a file whose parts take over 15% more than they would at the default deflate level. */
    public static void expectNearDefault(Path file) throws IOException {
        long actual = 0;
        long usual = 0;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                actual += entry.getCompressedSize();
                usual += atDefaultLevel(zip, entry);
            }
        }
        if (actual * 100 > usual * MOST_PERCENT) {
            throw new IllegalStateException(
                    "Too large: the parts take " + actual + " bytes, and " + usual + " at the default level.");
        }
    }

    private static long atDefaultLevel(ZipFile zip, ZipEntry entry) throws IOException {
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try (DeflaterOutputStream out = new DeflaterOutputStream(OutputStream.nullOutputStream(), deflater)) {
            zip.getInputStream(entry).transferTo(out);
            out.finish();
            return deflater.getBytesWritten();
        } finally {
            deflater.end();
        }
    }
}
