package io.github.docrange.internal.poi;

import io.github.docrange.internal.container.Entry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.jspecify.annotations.Nullable;

/**
 * A part of ours in POI's package. It never passes through POI's zip reader, so no limit of POI's applies, and it is
 * inflated only when it is read.
 */
final class StoredPart extends PackagePart {
    private Entry entry;
    private @Nullable ByteArrayOutputStream written;

    StoredPart(OPCPackage owner, PackagePartName name, String contentType, Entry entry) throws InvalidFormatException {
        super(owner, name, contentType);
        this.entry = entry;
    }

    void store(Entry content) {
        entry = content;
        written = null;
    }

    boolean wasWritten() {
        return written != null;
    }

    @Override
    protected InputStream getInputStreamImpl() {
        return new ByteArrayInputStream(written != null ? written.toByteArray() : entry.bytes());
    }

    @Override
    protected OutputStream getOutputStreamImpl() {
        written = new ByteArrayOutputStream();
        return written;
    }

    @Override
    public long getSize() {
        return written != null ? written.size() : entry.size();
    }

    @Override
    public boolean save(OutputStream zip) throws OpenXML4JException {
        return new org.apache.poi.openxml4j.opc.internal.marshallers.ZipPartMarshaller().marshall(this, zip);
    }

    @Override
    public boolean load(InputStream in) throws InvalidFormatException {
        try {
            in.transferTo(getOutputStreamImpl());
            return true;
        } catch (IOException e) {
            throw new InvalidFormatException("Cannot read the content for " + getPartName(), e);
        }
    }

    @Override
    public void close() {
        // There is nothing to close, since the content is in memory.
    }

    @Override
    public void flush() {
        // There is nothing to flush, since written bytes can be read at once.
    }
}
