package io.github.docrange.benchmarks;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.github.docrange.benchmarks.documents.Documents;
import io.github.docrange.benchmarks.documents.Shape;
import io.github.docrange.benchmarks.documents.Texts;
import io.github.docrange.benchmarks.peers.SplitText;
import io.github.docrange.internal.container.Entry;
import io.github.docrange.internal.xml.Folding;
import io.github.docrange.internal.xml.Journal;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.ReadContext;
import io.github.docrange.internal.xml.XmlTree;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.apache.xmlbeans.XmlException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTText;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.DocumentDocument;

/**
 * Why edits work on our own nodes. The paragraphs that {@link CommonWord} touches go from bytes to a tree, get the same
 * edit, and go back to bytes: as nodes, or as XMLBeans trees read from Aalto, many in one parse.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Trees {
    private static final int PARAGRAPHS_IN_A_PARSE = 200;
    private static final Folding PARAGRAPHS_AS_BYTES = new Folding() {
        @Override
        public boolean skips(Node parent, String name) {
            return name.equals("p");
        }
    };

    /** In pages. */
    @Param("1000")
    public int size;

    private final XMLInputFactory aalto = new InputFactoryImpl();
    private final List<byte[]> batches = new ArrayList<>();
    private final List<Node> scanned = new ArrayList<>();
    private final List<byte[]> written = new ArrayList<>();

    /** Either design scans the part to find its paragraphs, so that is not timed. */
    @Setup
    public void scan() throws IOException {
        byte[] part = Documents.part(Documents.of(Shape.PROSE, size), Documents.MAIN_PART);
        String xml = new String(part, StandardCharsets.UTF_8);
        String opening = xml.substring(0, xml.indexOf("<w:p "));
        List<String> touched = Pattern.compile("<w:p .*?</w:p>")
                .matcher(xml)
                .results()
                .map(paragraph -> paragraph.group())
                .filter(paragraph -> paragraph.replaceAll("<[^>]*>", "").contains(CommonWord.OLD))
                .toList();
        for (int i = 0; i < touched.size(); i += PARAGRAPHS_IN_A_PARSE) {
            String some = String.join("", touched.subList(i, Math.min(touched.size(), i + PARAGRAPHS_IN_A_PARSE)));
            byte[] batch = (opening + some + "</w:body></w:document>").getBytes(StandardCharsets.UTF_8);
            batches.add(batch);
            scanned.add(XmlTree.read(batch, ReadContext.PLAIN, "a batch", PARAGRAPHS_AS_BYTES, 100));
        }
    }

    @Benchmark
    public void nodes() {
        written.clear();
        for (Node root : scanned) {
            Node body = Node.of("body");
            XmlTree tree = new XmlTree(root.shell(), new Journal(), false);
            for (Node folded : Objects.requireNonNull(root.first()).children()) {
                Node paragraph = folded.view();
                List<Node> texts = new ArrayList<>();
                for (Node run : paragraph.children("r")) {
                    texts.addAll(run.children("t"));
                }
                SplitText.replace(texts, Node::text, Node::setText, CommonWord.OLD, CommonWord.NEW);
                body.append(tree.fold(paragraph));
            }
            tree.root().append(body);
            written.add(Entry.of("batch", tree.write()).bytes());
        }
    }

    @Benchmark
    public void xmlBeans() throws IOException, XmlException, XMLStreamException {
        written.clear();
        for (byte[] batch : batches) {
            DocumentDocument tree =
                    DocumentDocument.Factory.parse(aalto.createXMLStreamReader(new ByteArrayInputStream(batch)));
            for (CTP paragraph : tree.getDocument().getBody().getPArray()) {
                List<CTText> texts = new ArrayList<>();
                for (CTR run : paragraph.getRArray()) {
                    Collections.addAll(texts, run.getTArray());
                }
                SplitText.replace(
                        texts, CTText::getStringValue, CTText::setStringValue, CommonWord.OLD, CommonWord.NEW);
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream(batch.length);
            tree.save(out);
            written.add(out.toByteArray());
        }
    }

    @TearDown
    public void check() throws IOException {
        Texts.expect(batches.size(), written.size());
        for (int i = 0; i < batches.size(); i++) {
            String expected = Texts.replaced(Texts.of(batches.get(i)), CommonWord.OLD, CommonWord.NEW);
            Texts.expect(expected, Texts.of(written.get(i)));
        }
    }
}
