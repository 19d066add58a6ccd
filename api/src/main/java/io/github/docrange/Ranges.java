package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.move.Walk;
import io.github.docrange.text.Unit;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The characters, words, sentences or paragraphs of a range, each found only when it is asked for. One that the range
 * partly covers is given whole. Editing meanwhile is safe: text put into or straight after the present item, or at the end
 * of the story, is not visited.
 */
public final class Ranges implements Iterable<Range> {
    private final Range scope;
    private final Unit unit;

    Ranges(Range scope, Unit unit) {
        this.scope = scope;
        this.unit = unit;
    }

    /** Counts them, by going through them. */
    public int count() {
        return (int) stream().count();
    }

    /**
     * Gives the one at a zero-based index, by going through those before it. To visit all, iterate.
     *
     * @throws DocException if there is none
     */
    public Range get(int index) {
        Optional<Range> found =
                index < 0 ? Optional.empty() : stream().skip(index).findFirst();
        return found.orElseThrow(
                () -> new DocException("There is no " + unit.name().toLowerCase(Locale.ROOT) + " " + index + " in "
                        + scope + ": there are " + count() + ", counted from 0."));
    }

    /** Gives the first. */
    public Optional<Range> first() {
        return stream().findFirst();
    }

    /** Gives the last, without going through the others. */
    public Optional<Range> last() {
        Range tail = scope.isEmpty() ? scope : scope.story().range(scope.end() - 1, scope.end());
        return new Ranges(tail, unit).first();
    }

    /** Lists their texts. */
    public List<String> texts() {
        return stream().map(Range::text).toList();
    }

    /** Gives them as a lazy stream. */
    public Stream<Range> stream() {
        return StreamSupport.stream(
                Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED | Spliterator.NONNULL), false);
    }

    @Override
    public Iterator<Range> iterator() {
        Walk walk = new Walk(scope.span, unit);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return walk.hasNext();
            }

            @Override
            public Range next() {
                return scope.doc().range(walk.next());
            }
        };
    }
}
