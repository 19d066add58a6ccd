package io.github.docrange.internal.story;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.internal.TestDocuments;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.notation.DocxBuilder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CacheTest {
    private final Document document = TestDocuments.open(DocxBuilder.of("one").header("head"));
    private final TextStory body = document.body();
    private int reads;

    @Test
    void isReadAgainAfterAChangeAndAfterItsRollback() {
        Cache<String> cache = new Cache<>(Dependency.onDocument(document));
        assertThat(List.of(cache.get(this::read), cache.get(this::read))).containsOnly("one\r");
        TestDocuments.rollBack(document, () -> {
            type(body);
            assertThat(cache.get(this::read)).isEqualTo("xone\r");
        });
        assertThat(cache.get(this::read)).isEqualTo("one\r");
        assertThat(reads).isEqualTo(3);
    }

    @Test
    void outlastsChangesToWhatItDoesNotDependOn() {
        Cache<String> cache = new Cache<>(Dependency.onPartOf(body));
        cache.get(this::read);
        type(document.stories().all().get(1));
        assertThat(cache.ifCurrent()).isEqualTo("one\r");
        type(body);
        assertThat(cache.ifCurrent()).isNull();
    }

    @Test
    void noticesAPartThatComesAndGoes() {
        Cache<String> cache = new Cache<>(Dependency.onPart(document, PartKind.NUMBERING));
        cache.get(this::read);
        TestDocuments.rollBack(document, () -> {
            document.parts().ensure(PartKind.NUMBERING);
            assertThat(cache.ifCurrent()).isNull();
            cache.get(this::read);
        });
        assertThat(cache.ifCurrent()).isNull();
    }

    @Test
    void aTableOfNamesIsDroppedWithTheChangeInWhichItWasRead() {
        Cache<String> cache =
                new Cache<>(Dependency.onNamesFromOutside(document).and(Dependency.onPart(document, PartKind.STYLES)));
        TestDocuments.rollBack(document, () -> {
            cache.get(this::read);
            type(body);
            assertThat(cache.ifCurrent()).isNotNull();
        });
        assertThat(cache.ifCurrent()).isNull();
    }

    @Test
    void isKeptThroughAnEditOnlyIfItWasCurrentAndTheEditLasts() {
        Cache<String> cache = new Cache<>(Dependency.onDocument(document));
        cache.get(this::read);
        cache.keepThrough(() -> type(body));
        assertThat(cache.ifCurrent()).isEqualTo("one\r");

        TestDocuments.rollBack(document, () -> cache.keepThrough(() -> type(body)));
        assertThat(cache.ifCurrent()).isNull();

        cache.keepThrough(() -> type(body));
        assertThat(cache.ifCurrent()).isNull();
    }

    @Test
    void anIncrementalScanReadsAgainOnlyFromTheEditOn() {
        TextStory story = TestDocuments.open("a¶b¶c¶d").body();
        List<String> read = new ArrayList<>();
        IncrementalScan<String> scan = new IncrementalScan<>(story, () -> 0, (para, before) -> {
            read.add(para.content());
            return (before == null ? "" : before) + para.content();
        });
        assertThat(scan.get(scan.countBefore(6) - 1)).isEqualTo("abc");
        Editor.apply(story, Edit.replace(4, 5, Content.of("X")));
        assertThat(scan.get(scan.countBefore(8) - 1)).isEqualTo("abXd");
        assertThat(read).containsExactly("a", "b", "c", "X", "d");
    }

    private String read() {
        reads++;
        return body.text();
    }

    private static void type(TextStory story) {
        Editor.apply(story, Edit.insert(0, Content.of("x"), Edit.Side.NEXT));
    }
}
