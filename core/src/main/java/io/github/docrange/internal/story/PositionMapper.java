package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.Journal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Makes {@link LivePosition}s follow a change. It ends the version of each changed paragraph with a step that says where
 * its positions go, and records in the journal how a rollback brings them back.
 */
final class PositionMapper {
    /** The versions of some paragraphs in order, with the position at which each started at one moment. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Snapshot(List<ParaVersion> versions, int[] starts) {
        /**
         * Takes the paragraphs that hold each stretch, and the character on either side of it.
         *
         * @param skipsEmpty whether to leave out the paragraphs that show nothing, of which any number may stand in one place
         */
        static Snapshot around(Splices stretches, ParaIndex index, boolean skipsEmpty) {
            List<ParaVersion> versions = new ArrayList<>();
            int[] starts = new int[4];
            Para para = null;
            int start = 0;
            for (int i = 0; i < stretches.count(); i++) {
                int from = Math.max(0, stretches.from(i) - 1);
                if (para == null ? i == 0 : from >= start + para.length) {
                    para = from == 0 && !skipsEmpty ? index.first : index.at(from);
                    start = para == null ? 0 : para.start();
                }
                while (para != null && start <= stretches.to(i)) {
                    starts = versions.size() < starts.length ? starts : Arrays.copyOf(starts, starts.length * 2);
                    starts[versions.size()] = start;
                    versions.add(para.version());
                    start += para.length;
                    para = skipsEmpty && para.next != null && para.next.length == 0 ? index.at(start) : para.next;
                }
            }
            return new Snapshot(versions, starts);
        }

        void end(Splices splices, Snapshot after) {
            ParaVersion.Step step = new ParaVersion.Step(splices, after.versions, after.starts);
            for (int i = 0; i < versions.size(); i++) {
                versions.get(i).end(step, starts[i]);
            }
        }
    }

    private final ParaIndex index;
    private final Journal journal;

    PositionMapper(ParaIndex index, Journal journal) {
        this.index = index;
        this.journal = journal;
    }

    /**
     * Follows a change whose splices are known. If the story's new length does not fit them, they are ignored, and the
     * change is worked out from the old and new texts.
     *
     * @param stretches cover all paragraphs that changed
     * @param reindex brings the index up to date
     */
    void declared(Splices splices, Splices stretches, boolean emptyChanged, Supplier<Map<Para, ParaText>> reindex) {
        int expected = index.length() + splices.growth();
        // A position in an untouched paragraph without text is right as it is, unless new text is put in beside it.
        boolean skipsEmpty = !emptyChanged && stretches.onlyDeletes();
        Snapshot before = Snapshot.around(stretches, index, skipsEmpty);
        Map<Para, ParaText> oldTexts = reindex.get();
        if (index.length() != expected || expected == 0 || before.versions.isEmpty()) {
            derived(oldTexts, false);
            return;
        }
        before.versions.forEach(version -> version.para.version = null);
        Snapshot after = Snapshot.around(stretches.inverse(), index, skipsEmpty);
        before.end(splices, after);
        journal.record(() -> {
            after.end(splices.inverse(), before);
            before.versions.forEach(ParaVersion::makeCurrent);
        });
        derived(oldTexts, true);
    }

    /**
     * Follows a change by comparing the old and the new text of each paragraph. The positions in a paragraph that has
     * moved stay in it.
     *
     * @param removedOnly whether the positions in the paragraphs that remain are right already
     */
    void derived(Map<Para, ParaText> oldTexts, boolean removedOnly) {
        oldTexts.forEach((para, old) -> {
            ParaVersion version = para.version;
            if (version != null && !para.indexed) {
                removed(version);
            } else if (version != null && !removedOnly && !old.isSameAs(para.text())) {
                changed(version, old.withMark(), para.text().withMark());
            }
        });
    }

    /** Takes what lies between the common start and the common end of the two texts as one replacement. */
    private void changed(ParaVersion version, String old, String now) {
        int shared = Math.min(old.length(), now.length());
        int tail = 0;
        while (tail < shared && old.charAt(old.length() - 1 - tail) == now.charAt(now.length() - 1 - tail)) {
            tail++;
        }
        int head = 0;
        while (head < shared - tail && old.charAt(head) == now.charAt(head)) {
            head++;
        }
        Splices splices = new Splices();
        splices.add(head, old.length() - tail, now.length() - tail - head);
        version.para.version = null;
        ParaVersion fresh = version.para.version();
        version.end(new ParaVersion.Step(splices, List.of(fresh), new int[1]), 0);
        journal.record(() -> {
            fresh.end(new ParaVersion.Step(splices.inverse(), List.of(version), new int[1]), 0);
            version.makeCurrent();
        });
    }

    /** Sends the positions of a removed paragraph to the start of the next one that remains, or else to the story's end. */
    private void removed(ParaVersion version) {
        Para next = version.para.next;
        while (next != null && !next.indexed) {
            next = next.next;
        }
        // Pointing the removed paragraphs straight at the next one spares each of them the same walk.
        for (Para skipped = version.para; skipped != null && skipped != next; ) {
            Para following = skipped.next;
            skipped.next = next;
            skipped = following;
        }
        Para neighbour = next != null ? next : index.last;
        if (neighbour != null) {
            Splices all = new Splices();
            all.add(0, Integer.MAX_VALUE, 0);
            version.end(
                    new ParaVersion.Step(
                            all, List.of(neighbour.version()), new int[] {next != null ? 0 : -neighbour.length}),
                    0);
            journal.record(version::makeCurrent);
        }
    }
}
