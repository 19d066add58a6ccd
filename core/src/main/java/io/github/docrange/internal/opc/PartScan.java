package io.github.docrange.internal.opc;

import io.github.docrange.error.OpenException;
import io.github.docrange.internal.container.ArrivingXml;
import io.github.docrange.internal.container.Entry;
import io.github.docrange.internal.container.Work;
import io.github.docrange.internal.xml.Folding;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.ReadContext;
import io.github.docrange.internal.xml.XmlTree;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.io.ProgressListener.Stage;

/** Reads the XML of an entry while it is inflated, with the document's executor and listener. */
final class PartScan implements ReadContext {
    private final ArrivingXml xml;
    private final Work work;

    private PartScan(ArrivingXml xml, Work work) {
        this.xml = xml;
        this.work = work;
    }

    /** Gives the root. {@code source} names the file in errors. */
    static Node read(Entry entry, String source, OpenOptions options, Folding folding) {
        Work work = Work.of(options);
        try (ArrivingXml xml = ArrivingXml.of(entry, work)) {
            return new PartScan(xml, work).read(entry.name() + " in " + source, folding, options.maxDepth());
        }
    }

    private Node read(String place, Folding folding, int maxDepth) {
        byte[] utf8 = xml.bytes();
        try {
            return XmlTree.read(utf8, this, place, folding, maxDepth);
        } catch (OpenException e) {
            // A damaged zip also shows as faulty XML. Inflating the rest throws the zip's error, which is the real
            // cause.
            xml.await(utf8.length);
            throw e;
        } catch (OutOfMemoryError e) {
            throw new OpenException(
                    OpenException.Reason.OVER_LIMIT,
                    "Cannot read " + place + ": its " + utf8.length + " bytes of XML do not fit in memory."
                            + " Give Java more with -Xmx.",
                    e);
        }
    }

    @Override
    public void await(int end) {
        xml.await(end);
    }

    @Override
    public void progress(int done) {
        work.progress(Stage.SCANNING, done, xml.bytes().length);
    }

    @Override
    public boolean mayShare() {
        return xml.isComplete() && work.hasHelpers();
    }

    @Override
    public void callHelper(Runnable task) {
        work.callHelpers(task, 1);
    }
}
