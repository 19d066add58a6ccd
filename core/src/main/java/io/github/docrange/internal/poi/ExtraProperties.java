package io.github.docrange.internal.poi;

import io.github.docrange.internal.opc.Part;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ooxml.POIXMLException;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;

/** The extended and custom properties, which POI parses once and writes over their parts on every save. */
final class ExtraProperties {
    private final OPCPackage theirs;
    private final @Nullable POIXMLProperties properties;
    private List<XmlCursor.ChangeStamp> stamps = List.of();

    ExtraProperties(XWPFDocument poi) {
        theirs = poi.getPackage();
        properties = readable(poi);
    }

    private static @Nullable POIXMLProperties readable(XWPFDocument poi) {
        try {
            return poi.getProperties();
        } catch (POIXMLException damaged) {
            // If POI cannot parse the properties, they cannot be changed through POI either, so our parts stay as they
            // are.
            return null;
        }
    }

    boolean hasPoiChanges() {
        return stamps.stream().anyMatch(XmlCursor.ChangeStamp::hasChanged);
    }

    /** Makes POI write the properties to their parts. */
    void commit() throws IOException {
        if (properties == null) {
            return;
        }
        properties.commit();
        stamps = new ArrayList<>();
        for (XmlObject root : List.of(extended(properties), custom(properties))) {
            try (XmlCursor cursor = root.newCursor()) {
                stamps.add(cursor.getDocChangeStamp());
            }
        }
    }

    /** Makes POI read the parts again, into the objects that the user may hold. */
    void reread() throws IOException, OpenXML4JException, XmlException {
        if (properties != null) {
            POIXMLProperties fresh = new POIXMLProperties(theirs);
            extended(properties).set(extended(fresh));
            custom(properties).set(custom(fresh));
            PoiInternals.set(properties, "extPart", PoiInternals.get(fresh, "extPart"));
            PoiInternals.set(properties, "custPart", PoiInternals.get(fresh, "custPart"));
            commit();
        }
    }

    static boolean holds(Part part) {
        return part.name().regionMatches(true, 0, "docProps/", 0, "docProps/".length())
                || String.valueOf(part.contentType()).endsWith("-properties+xml");
    }

    private static XmlObject extended(POIXMLProperties properties) {
        return properties.getExtendedProperties().getUnderlyingProperties();
    }

    private static XmlObject custom(POIXMLProperties properties) {
        return properties.getCustomProperties().getUnderlyingProperties();
    }
}
