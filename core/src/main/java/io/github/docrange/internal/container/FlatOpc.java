package io.github.docrange.internal.container;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.fasterxml.aalto.stax.OutputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** What reading and writing Word's single-file XML have in common. */
final class FlatOpc {
    static final String NAMESPACE = "http://schemas.microsoft.com/office/2006/xmlPackage";
    static final String CONTENT_TYPES = "[Content_Types].xml";
    static final String TYPES_NAMESPACE = "http://schemas.openxmlformats.org/package/2006/content-types";
    static final String RELATIONSHIPS_TYPE = "application/vnd.openxmlformats-package.relationships+xml";
    static final String XML_TYPE = "application/xml";
    static final String UNKNOWN_TYPE = "application/octet-stream";
    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\r\n";

    private final XMLInputFactory readers = new InputFactoryImpl();
    private final OutputFactoryImpl writers = new OutputFactoryImpl();

    FlatOpc() {
        readers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        readers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        readers.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    }

    XMLStreamReader reader(byte[] utf8) throws XMLStreamException {
        return readers.createXMLStreamReader(new ByteArrayInputStream(utf8));
    }

    XMLStreamWriter writer(OutputStream out) throws XMLStreamException {
        return writers.createXMLStreamWriter(out, "UTF-8");
    }

    /** Gives what follows a name's last dot, in lower case. */
    static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Gives an attribute by its local name, whatever its prefix. */
    static @Nullable String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return null;
    }
}
