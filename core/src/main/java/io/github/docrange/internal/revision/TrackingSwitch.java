package io.github.docrange.internal.revision;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;

/** The setting that makes Word track the edits of whoever opens the file. */
public final class TrackingSwitch {
    private TrackingSwitch() {}

    public static boolean isOn(Document document) {
        Part settings = document.parts().find(PartKind.SETTINGS);
        return settings != null && settings.root().isOn("trackRevisions");
    }

    public static void set(Document document, boolean on) {
        if (on != isOn(document)) {
            document.atomically(() -> {
                Node settings =
                        document.parts().ensure(PartKind.SETTINGS).root().drop("trackRevisions");
                if (on) {
                    settings.add(Node.of("trackRevisions"));
                }
            });
        }
    }
}
