package io.github.docrange.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.notation.RandomRunsBuilder;
import java.util.Random;

/** Opens the documents that {@link RandomRunsBuilder} makes. */
public final class RandomRuns {
    private RandomRuns() {}

    /** Opens a document whose body has this text in random runs, and checks that it reads as that text. */
    public static Doc doc(String text, Random random) {
        Doc doc = Doc.open(RandomRunsBuilder.of(text, random).bytes());
        assertThat(doc.body().text()).isEqualTo(text);
        return doc;
    }
}
