package io.github.docrange.internal.story;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.xml.Node;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The part of a document that a {@link Cache} or an {@link IncrementalScan} is read from. The smaller that part is, the
 * fewer edits make it read again.
 */
@FunctionalInterface
public interface Dependency {
    /** Gives a number that grows with every change to what is depended on, and with the undoing of one. */
    long version();

    /** Hears that a value has just been read. */
    default void valueRead() {}

    /** Depends on the whole document. */
    static Dependency onDocument(Document document) {
        return () -> document.journal().version();
    }

    /** Depends on the part that holds a story. */
    static Dependency onPartOf(TextStory story) {
        return story.part()::version;
    }

    /** Depends on where the body's sections end, and on their properties. */
    static Dependency onSections(Document document) {
        return onValue(document, document::body, TextStory::sectionVersion);
    }

    /** Depends on the main part's part of a kind, which may come, go or be replaced. */
    static Dependency onPart(Document document, PartKind kind) {
        return onPart(document, parts -> parts.find(kind));
    }

    /** Depends on the part that a function finds, which may come, go or be replaced. */
    static Dependency onPart(Document document, Function<Parts, @Nullable Part> finder) {
        return onValue(document, () -> finder.apply(document.parts()), Part::version);
    }

    /** Depends on a value, and changes only when that is no longer equal to what it was. */
    static <V> Dependency onValue(Document document, Supplier<@Nullable V> value) {
        return onValue(document, value, any -> 0);
    }

    /**
     * Makes the dependency for a table of names or ids that the library's own edits keep up to date. The table is read
     * again only when names or ids were changed through POI, or when the change during which it was read is rolled back,
     * since that may bring back names that it never saw.
     */
    static Dependency onNamesFromOutside(Document document) {
        return new Dependency() {
            private long undone;

            @Override
            public long version() {
                return document.outsideNameChanges() + undone;
            }

            @Override
            public void valueRead() {
                document.onRollback(() -> undone++);
            }
        };
    }

    /**
     * Depends on which elements of some names the stories hold, and in what order, but not on the text in or around them. Make
     * it only once for a document, since it observes every later change.
     */
    static Dependency onElements(Document document, String... names) {
        long bits = Node.bitsFor(names);
        return onElements(document, (target, node) -> node.mayHold(bits));
    }

    /**
     * As {@link #onElements(Document, String...)}, for the changes that pass a test. The test is given the element that changes,
     * and the child that it gains or loses, or else that element again.
     */
    static Dependency onElements(Document document, BiPredicate<Node, Node> counts) {
        ElementChanges changes = new ElementChanges(document, counts);
        return onValue(document, changes::observeParts).and(changes::count);
    }

    /** Depends on both this and another. */
    default Dependency and(Dependency other) {
        Dependency own = this;
        return new Dependency() {
            @Override
            public long version() {
                return own.version() + other.version();
            }

            @Override
            public void valueRead() {
                own.valueRead();
                other.valueRead();
            }
        };
    }

    /** Depends on a value and on its own version. The value is computed only once for each state of the document. */
    private static <V> Dependency onValue(Document document, Supplier<@Nullable V> value, ToLongFunction<V> versionOf) {
        return new Dependency() {
            private long lookedAt = -1;
            private @Nullable V seen;
            private long seenVersion;
            private long changes;

            @Override
            public long version() {
                long now = document.journal().version();
                if (lookedAt != now) {
                    V present = value.get();
                    long presentVersion = present == null ? 0 : versionOf.applyAsLong(present);
                    changes += Objects.equals(present, seen) && presentVersion == seenVersion ? 0 : 1;
                    seen = present;
                    seenVersion = presentVersion;
                    lookedAt = now;
                }
                return changes;
            }
        };
    }
}
