package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.Journal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Ends the epochs of changed paragraphs, leaving directions for their anchors, and journals the way back. */
final class PositionMapper {
    /** Paragraphs in order, each with its epoch and its start at one moment. */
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

        void end(Splices splices, Snapshot landing) {
            ParaVersion.Step step = new ParaVersion.Step(splices, landing.versions, landing.starts);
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
     * Follows a change whose splices are known. If the new length belies them, the change is followed as an unknown one.
     *
     * @param stretches cover all paragraphs that changed
     * @param emptyChanged whether a paragraph that showed nothing is among them
     * @param reindex brings the index up to date
     */
    void declared(Splices splices, Splices stretches, boolean emptyChanged, Supplier<Map<Para, String>> reindex) {
        int expected = index.length() + splices.growth();
        // A position in an untouched paragraph without text is right as it is, unless new text is put in beside it.
        boolean skipsEmpty = !emptyChanged && stretches.onlyDeletes();
        Snapshot before = Snapshot.around(stretches, index, skipsEmpty);
        Map<Para, String> oldTexts = reindex.get();
        if (index.length() != expected || expected == 0 || before.versions.isEmpty()) {
            derived(oldTexts, false);
            return;
        }
        before.versions.forEach(version -> version.para.version = null);
        Snapshot after = Snapshot.around(stretches.inverse(), index, skipsEmpty);
        before.end(splices, after);
        journal.record(() -> {
            after.end(splices.inverse(), before);
            before.versions.forEach(ParaVersion::revive);
        });
        derived(oldTexts, true);
    }

    /**
     * Follows a change of which only the old texts are known. A paragraph that moved takes its anchors along.
     *
     * @param removedOnly whether anchors in surviving paragraphs are right already
     */
    void derived(Map<Para, String> oldTexts, boolean removedOnly) {
        oldTexts.forEach((para, old) -> {
            ParaVersion version = para.version;
            if (version != null && !para.indexed) {
                removed(version);
            } else if (version != null && !removedOnly && !old.equals(para.text())) {
                changed(version, old, para.text());
            }
        });
    }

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
            version.revive();
        });
    }

    private void removed(ParaVersion version) {
        Para next = version.para.next;
        while (next != null && !next.indexed) {
            next = next.next;
        }
        for (Para skipped = version.para; skipped != null && skipped != next; ) {
            Para following = skipped.next;
            skipped.next = next;
            skipped = following;
        }
        Para heir = next != null ? next : index.last;
        if (heir != null) {
            Splices all = new Splices();
            all.add(0, Integer.MAX_VALUE, 0);
            version.end(
                    new ParaVersion.Step(all, List.of(heir.version()), new int[] {next != null ? 0 : -heir.length}), 0);
            journal.record(version::revive);
        }
    }
}
