package io.github.docrange.internal.container;

import java.io.IOException;
import java.io.OutputStream;

/** Content in the form that a zip holds. */
interface Compressed {
    ZipFormat.Header header();

    void writeRaw(OutputStream out) throws IOException;
}
