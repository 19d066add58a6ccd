package io.github.docrange.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.internal.container.Container;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wiring.Features;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.io.SaveOptions;
import io.github.docrange.notation.DocxBuilder;
import io.github.docrange.notation.DocxContents;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.CancellationException;

/** Opens and saves documents in the notation, for tests below the public API. */
public final class TestDocuments {
    private TestDocuments() {}

    public static Document open(String body) {
        return open(DocxBuilder.of(body));
    }

    public static Document open(DocxBuilder file) {
        OpenOptions options = OpenOptions.defaults();
        return Features.connect(Document.of(Container.read(file.bytes(), options), options));
    }

    public static DocxContents save(Document document) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.save(out, SaveOptions.defaults());
        return DocxContents.of(out.toByteArray());
    }

    /** Runs a change and undoes it. */
    public static void rollBack(Document document, Runnable change) {
        assertThatThrownBy(() -> document.transaction(() -> {
                    change.run();
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }
}
