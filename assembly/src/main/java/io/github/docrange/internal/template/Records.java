package io.github.docrange.internal.template;

import io.github.docrange.assembly.ImportOptions;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.assembly.DocumentInsertion;
import io.github.docrange.internal.container.Heap;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.xml.Node;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.StreamSupport;

/** The records that a template is rendered with, one document after another. A document takes one, and one more for each NEXT. */
public final class Records {
    private final CompiledTemplate template;
    private final UnaryOperator<Object> handles;
    private Scope scope;

    /** Whether a document has had the present record. The next is read only when it is asked for. */
    private boolean used;

    private Records(CompiledTemplate template, Scope first, UnaryOperator<Object> handles) {
        this.template = template;
        this.handles = handles;
        scope = first;
    }

    /**
     * Makes the records for one model.
     *
     * @param handles gives the {@code Span} for a range, the {@code Document} for a document, and any other value as it is
     */
    public static Records one(CompiledTemplate template, Object model, UnaryOperator<Object> handles) {
        return new Records(template, Scope.of(model), handles);
    }

    /** Makes records of some models, without those that a SKIPIF field passes over. {@code handles} is as for {@link #one}. */
    public static Records all(CompiledTemplate template, Iterable<?> models, UnaryOperator<Object> handles) {
        List<Instruction> skips = template.instructions.stream()
                .filter(it -> it.tag().kind() == Tag.Kind.COMMENT && it.condition() != null)
                .toList();
        int[] read = {0};
        Iterator<?> wanted = StreamSupport.stream(models.spliterator(), false)
                .map(model -> new Scope.Numbered(++read[0], model))
                .filter(model ->
                        skips.stream().noneMatch(skip -> skip.holds(Scope.of(model), template.options.missingValue())))
                .iterator();
        return new Records(template, Scope.ofRecords(wanted), handles);
    }

    /** Tells whether a record is left for another document. */
    public boolean hasNext() {
        if (used) {
            scope = scope.next();
            used = false;
        }
        return !scope.isBeyondEnd();
    }

    /** Renders a copy that {@link CompiledTemplate#open} gave, with the next records. */
    public void fill(Document document) {
        if (!hasNext()) {
            throw new DocException("Cannot render the template: there is no record.");
        }
        used = true;
        try {
            scope = document.atomic(() -> new Rendering(template, document, handles, scope).run());
        } catch (DocException e) {
            if (scope.isLast() && Objects.equals(scope.recordNumber(), 1)) {
                throw e;
            }
            throw new DocException(
                    "In the document that starts with record " + scope.recordNumber() + ", counted from 1: "
                            + e.getMessage(),
                    e);
        } catch (OutOfMemoryError e) {
            throw Heap.exceeded("Cannot render the template: the result", e);
        }
    }

    /** Adds a rendered document to those before it. As in Word, it starts a section whose pages are numbered from 1. */
    public void join(Document all, Document next) {
        boolean flows = template.mergeSettings.isDirectory();
        if (!flows) {
            next.atomically(() -> restartPages(next));
        }
        Span added = DocumentInsertion.append(
                all, next, ImportOptions.defaults().withTargetStyles(true).withTargetSection(flows));
        next.diagnostics().all().forEach(report -> added.report(report.kind(), report.message()));
    }

    private static void restartPages(Document document) {
        Node root = document.parts().main().root();
        List<Node> sections = root.descendants("sectPr");
        Node first = sections.isEmpty() ? root.ensure("body").ensure("sectPr") : sections.get(0);
        Node numbering = first.ensure("pgNumType");
        numbering.set("start", numbering.attr("start", "1"));
        String start = first.val("type");
        if (start != null && (start.equals("continuous") || start.equals("nextColumn"))) {
            first.drop("type");
        }
    }
}
