package io.github.docrange.internal.poi;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.Runs;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Mirror;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ooxml.POIXMLException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JRuntimeException;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFHeaderFooter;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;

/**
 * Decides when changes cross between a document and its {@link XWPFDocument}. Ours go out at the end of each call. POI's
 * come in before our next call, when XMLBeans' change stamps show that there are any.
 */
final class Bridge implements Mirror, Parts.Listener {
    private interface Work {
        void run() throws IOException, OpenXML4JException, XmlException;
    }

    final XWPFDocument poi;
    private final Document document;
    private final Parts parts;
    private final PackageMirror packages;
    private final PoiParts models;
    private final ExtraProperties properties;

    /** The main part comes last, because POI's paragraphs look up their notes. */
    private final List<PartMirror> mirrors = new ArrayList<>();

    private final Map<Part, PartMirror> byPart = new HashMap<>();
    private int relations;
    private boolean busy;
    private boolean waiting;
    private boolean propertiesWaiting;

    Bridge(Document document, XWPFDocument poi, PackageMirror packages) {
        this.document = document;
        this.poi = poi;
        this.packages = packages;
        parts = document.parts();
        models = new PoiParts(poi);
        properties = new ExtraProperties(poi);
        packages.use(models);
    }

    /** Starts mirroring. {@code ours} tells whether the content came from us, or must yet be taken from POI. */
    void start(boolean ours) {
        cross(() -> {
            properties.commit();
            if (ours) {
                findMirrors();
                packages.noteContent(this::isPlain);
            } else {
                takeStructure();
                packages.takeContent(part -> false);
            }
        });
        parts.listen(this);
        document.mirrorTo(this);
    }

    @Override
    public void changing(Part part, Node target, @Nullable Node added, @Nullable Node removed) {
        if (!busy) {
            PartMirror mirror = byPart.get(part);
            if (mirror != null) {
                mirror.outflow.changing(target, added, removed);
            } else {
                packages.changing(part, target, added, removed);
                propertiesWaiting |= RelationshipMirror.sourceOf(part) == null
                        && part.root().name().endsWith(":Properties");
            }
            waiting = true;
        }
    }

    @Override
    public void changed(Part part) {
        if (!busy) {
            packages.changed(part);
            propertiesWaiting |= ExtraProperties.holds(part);
            waiting = true;
        }
    }

    @Override
    public void beforeRead() {
        for (int i = 0; i < mirrors.size() && !busy; i++) {
            if (mirrors.get(i).hasNews()) {
                cross(() -> take(mirror -> mirror.hasNews() && !mirror.takeLikelyChanges(), false));
                return;
            }
        }
    }

    @Override
    public void beforeChange() {
        if (busy) {
            return;
        }
        mirrors.forEach(PartMirror::checkRoot);
        if (properties.hasNews()) {
            refresh();
        } else if (relations != countRelations()) {
            cross(() -> take(mirror -> false, true));
        }
        beforeRead();
    }

    @Override
    public void afterChange() {
        if (waiting && !busy) {
            mirrors.forEach(mirror -> mirror.part.tree().settle());
            cross(this::show);
        }
    }

    @Override
    public void afterRollback() {
        boolean overruled = false;
        for (PartMirror mirror : mirrors) {
            if (mirror.conflict() != null) {
                mirror.outflow.abandon();
                overruled = true;
            }
        }
        cross(this::show);
        boolean all = overruled;
        cross(() -> take(mirror -> all && mirror.isUnsure(), true));
    }

    @Override
    public void catchUp() {
        mirrors.forEach(PartMirror::checkRoot);
        cross(() -> {
            take(PartMirror::isUnsure, false);
            packages.takeCoreProperties();
        });
    }

    @Override
    public void refresh() {
        mirrors.forEach(PartMirror::checkRoot);
        cross(() -> {
            show();
            properties.commit();
            take(PartMirror::isUnsure, true);
            packages.takeContent(this::isPlain);
        });
    }

    List<XWPFRun> runs(Span span) {
        beforeChange();
        TextStory story = span.story();
        Editor.requireAlive(story);
        PartMirror mirror = byPart.get(story.part());
        if (mirror == null) {
            throw new DocException("Cannot give POI's runs for " + story.name() + ": POI does not read that part.");
        }
        List<Node> paragraphs = new ArrayList<>();
        int end = span.end();
        for (Para para = span.start() < end ? story.paraAt(span.start()) : null;
                para != null && para.start() < end;
                para = para.next()) {
            paragraphs.add(para.node());
        }
        cross(() -> {
            show();
            paragraphs.forEach(mirror::takeChangesAround);
        });
        return document.atomic(() -> {
            List<Node> runs = Runs.isolate(span);
            afterChange();
            return mirror.lend(runs);
        });
    }

    private void show() throws IOException, OpenXML4JException, XmlException {
        if (!waiting) {
            return;
        }
        refuseConflicts();
        boolean same = relations == countRelations();
        List<PackagePartName> touched = packages.show();
        if (propertiesWaiting) {
            properties.reread();
        }
        if (!touched.isEmpty()) {
            mirrors.removeIf(mirror -> parts.get(mirror.part.name()) != mirror.part);
            byPart.values().retainAll(new HashSet<>(mirrors));
            touched.forEach(this::findMirror);
            Set<Part> rewritten = touched.stream().map(packages::partOf).collect(Collectors.toCollection(HashSet::new));
            packages.noteContent(part ->
                    isPlain(part) && (rewritten.contains(part) || (propertiesWaiting && ExtraProperties.holds(part))));
        }
        mirrors.forEach(PartMirror::showOurChanges);
        relations = same ? countRelations() : -1;
        waiting = false;
        propertiesWaiting = false;
    }

    private void refuseConflicts() {
        String what = packages.conflict();
        for (PartMirror mirror : mirrors) {
            NodePair twin = mirror.conflict();
            if (twin != null) {
                String text = twin.node.peek("t").stream().map(Node::text).collect(Collectors.joining());
                what = "the w:" + twin.name + " " + Marks.quote(text) + " of " + mirror.part.name();
            }
        }
        if (what != null) {
            throw new DocException("Cannot make this edit: it would overwrite a change made through POI to " + what
                    + ". That change is kept. Call refresh() after changing the document through POI, and edit again.");
        }
    }

    /** Takes in all changes to the mirrors that pass a test, and with them, or if asked, those to the package. */
    private void take(Predicate<PartMirror> wanted, boolean structure)
            throws IOException, OpenXML4JException, XmlException {
        show();
        document.updateStories();
        List<PartMirror> chosen = mirrors.stream().filter(wanted).toList();
        if (structure || !chosen.isEmpty()) {
            takeStructure();
        }
        chosen.forEach(PartMirror::takeAllChanges);
        document.updateStories();
    }

    private void takeStructure() throws IOException, OpenXML4JException {
        packages.takeStructure();
        PoiInternals.readHyperlinks(poi);
        findMirrors();
    }

    private void findMirrors() {
        int before = mirrors.size();
        poi.getRelations().forEach(model -> findMirror(model.getPackagePart().getPartName()));
        findMirror(poi.getPackagePart().getPartName());
        if (mirrors.size() > before) {
            document.namesChangedOutside();
        }
        relations = countRelations();
    }

    private void findMirror(PackagePartName name) {
        Part part = packages.partOf(name);
        POIXMLDocumentPart model = models.of(name);
        PoiElement root = model == null || byPart.containsKey(part) ? null : PoiParts.rootOf(model);
        if (part != null && model != null && root != null) {
            PartMirror mirror = new PartMirror(document, part, model, root);
            mirrors.add(model == poi ? mirrors.size() : 0, mirror);
            byPart.put(part, mirror);
            if (model instanceof XWPFHeaderFooter && poi.getRelationId(model) != null) {
                models.register(poi, model);
            }
        }
    }

    private int countRelations() {
        return mirrors.stream()
                .mapToInt(mirror -> PoiParts.countRelations(mirror.model))
                .sum();
    }

    private boolean isPlain(Part part) {
        return !byPart.containsKey(part);
    }

    /** Runs work during which changes to either side are our own doing. */
    private void cross(Work work) {
        if (busy) {
            return;
        }
        busy = true;
        try {
            work.run();
        } catch (IOException | OpenXML4JException | XmlException | POIXMLException | OpenXML4JRuntimeException e) {
            throw new DocException("Cannot keep the XWPFDocument in step: " + e.getMessage(), e);
        } finally {
            busy = false;
        }
    }
}
