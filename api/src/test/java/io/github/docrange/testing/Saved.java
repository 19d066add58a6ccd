package io.github.docrange.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.notation.DocxContents;
import java.util.List;
import java.util.function.Consumer;

/** The {@link DocxContents} of a saved {@link Doc}, which can be opened again. */
public final class Saved extends DocxContents {
    private Saved(byte[] bytes) {
        super(bytes);
    }

    /** Saves a document, and checks that every story has the same text when the file is opened again. */
    public static Saved of(Doc doc) {
        List<String> texts = texts(doc);
        Saved saved = new Saved(doc.toBytes());
        assertThat(texts(saved.reopen()))
                .as("the stories after saving and reopening")
                .containsExactlyInAnyOrderElementsOf(texts);
        return saved;
    }

    public static Saved of(byte[] bytes) {
        return new Saved(bytes);
    }

    /** Builds a body, edits it, saves and reopens it, and checks what it has become. */
    public static void assertEdit(String before, Consumer<Doc> action, String after) {
        Doc doc = Fixture.doc(before);
        action.accept(doc);
        assertThat(of(doc).body()).isEqualTo(after);
    }

    /** Gives the text of every story. */
    public static List<String> texts(Doc doc) {
        return doc.stories().stream().map(story -> story.range().text()).toList();
    }

    public Doc reopen() {
        return Doc.open(bytes());
    }
}
