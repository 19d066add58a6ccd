package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random merges, splits, insertions and deletions agree with a plain array of cell numbers. */
class TableModelTest {
    private static final String START = "a b:h < c:v / . d e ^ / f:2:v g . / ^:2 h i";
    private static final int GAP = 0;

    /** Each position holds the number of its cell. */
    private static final class Model {
        final List<List<Integer>> rows = new ArrayList<>();
        final Map<Integer, String> texts = new HashMap<>();
        int last = 9;

        Model() {
            Stream.of("1223", "0453", "6670", "6689")
                    .forEach(row -> rows.add(new ArrayList<>(
                            row.chars().mapToObj(digit -> digit - '0').toList())));
            IntStream.rangeClosed(1, 9).forEach(id -> texts.put(id, Character.toString('a' + id - 1)));
        }

        int at(int row, int column) {
            return row < 0 || column < 0 || row >= rows.size() || column >= width()
                    ? -1
                    : rows.get(row).get(column);
        }

        int width() {
            return rows.get(0).size();
        }

        void insertRow(int beside, int step) {
            Map<Integer, Integer> fresh = new HashMap<>();
            List<Integer> row = new ArrayList<>();
            for (int column = 0; column < width(); column++) {
                int id = at(beside, column);
                row.add(
                        id == GAP || id == at(beside + step, column)
                                ? id
                                : fresh.computeIfAbsent(id, unused -> ++last));
            }
            rows.add(beside + Math.max(0, step), row);
        }

        void insertColumn(int beside, int step) {
            List<Integer> ids = IntStream.range(0, rows.size())
                    .mapToObj(row -> at(row, beside) == GAP || at(row, beside) == at(row, beside + step)
                            ? at(row, beside)
                            : ++last)
                    .toList();
            IntStream.range(0, rows.size()).forEach(row -> rows.get(row).add(beside + Math.max(0, step), ids.get(row)));
        }

        void deleteColumn(int column) {
            rows.forEach(row -> row.remove(column));
            rows.removeIf(row -> row.stream().allMatch(id -> id == GAP));
        }

        boolean merge(int top, int left, int bottom, int right) {
            Set<Integer> inside = new LinkedHashSet<>();
            Set<Integer> outside = new HashSet<>();
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < width(); column++) {
                    (top <= row && row <= bottom && left <= column && column <= right ? inside : outside)
                            .add(at(row, column));
                }
            }
            inside.remove(GAP);
            if (!Collections.disjoint(inside, outside)) {
                return false;
            }
            int merged = ++last;
            texts.put(
                    merged,
                    inside.stream()
                            .map(id -> texts.getOrDefault(id, ""))
                            .filter(text -> !text.isEmpty())
                            .collect(Collectors.joining("+")));
            for (List<Integer> row : rows.subList(top, bottom + 1)) {
                Collections.fill(row.subList(left, right + 1), merged);
                int[] used = IntStream.range(0, row.size())
                        .filter(column -> row.get(column) != GAP)
                        .toArray();
                row.subList(used[0], used[used.length - 1]).replaceAll(id -> id == GAP ? ++last : id);
            }
            return true;
        }

        /** Splits a cell at each position, after doubling its last row and column if asked. */
        void split(int id, boolean taller, boolean wider) {
            int bottom = IntStream.range(0, rows.size())
                    .filter(row -> rows.get(row).contains(id))
                    .max()
                    .orElseThrow();
            int right = rows.get(bottom).lastIndexOf(id);
            if (wider) {
                rows.forEach(row -> row.add(right, row.get(right)));
            }
            if (taller) {
                rows.add(bottom, new ArrayList<>(rows.get(bottom)));
            }
            texts.put(last + 1, texts.getOrDefault(id, ""));
            rows.forEach(row -> row.replaceAll(other -> other == id ? ++last : other));
        }

        String sketch() {
            return IntStream.range(0, rows.size())
                    .mapToObj(row -> IntStream.range(0, width())
                            .mapToObj(column -> {
                                int id = at(row, column);
                                String text = texts.getOrDefault(id, "");
                                return id == GAP
                                        ? "."
                                        : id == at(row - 1, column)
                                                ? "^"
                                                : id == at(row, column - 1) ? "<" : text.isEmpty() ? "_" : text;
                            })
                            .collect(Collectors.joining(" ")))
                    .collect(Collectors.joining(" / "));
        }
    }

    @Test
    void editsAgreeWithTheModel() {
        for (int seed = 0; seed < 150; seed++) {
            Doc doc = TableSketch.doc(START);
            String expected = play(doc, seed, 20);
            Saved saved = Saved.of(doc);
            assertThat(TableSketch.of(saved.reopen().tables().get(0)))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            assertSound(saved);
        }
    }

    @Test
    void trackedEditsAgreeWithTheModelAndCanBeAcceptedOrRejected() {
        String original = TableSketch.of(TableSketch.doc(START).tables().get(0));
        for (int seed : IntStream.range(0, 100).toArray()) {
            Doc doc = TableSketch.doc(START);
            StringBuilder expected = new StringBuilder();
            Saved saved = Saved.of(doc.tracking("Ed", () -> expected.append(play(doc, seed, 8))));
            Doc accepted = saved.reopen();
            accepted.revisions().acceptAll();
            assertThat(TableSketch.of(accepted.tables().get(0)))
                    .as("seed %d accepted", seed)
                    .isEqualTo(expected.toString());
            assertSound(Saved.of(accepted));
            Doc rejected = saved.reopen();
            rejected.revisions().rejectAll();
            assertThat(TableSketch.of(rejected.tables().get(0)))
                    .as("seed %d rejected", seed)
                    .isEqualTo(original);
            assertSound(Saved.of(rejected));
        }
    }

    @Test
    void theResultsPassTheValidator() {
        Doc doc = Fixture.ofXml((TableSketch.xml(START) + "<w:p/>").repeat(20)).open();
        for (int seed : IntStream.range(0, 10).toArray()) {
            play(doc.tables().get(seed), seed, 20);
            doc.tracking("Ed", () -> play(doc.tables().get(10 + seed), seed, 8));
        }
        Shared.assertValid(doc.toBytes());
    }

    private static String play(Doc doc, int seed, int steps) {
        return play(doc.tables().get(0), seed, steps);
    }

    private static String play(Table table, int seed, int steps) {
        Random random = new Random(seed * 7919L);
        Model model = new Model();
        for (int step = 0; step < steps; step++) {
            String before = model.sketch();
            int row = random.nextInt(table.rowCount());
            int column = random.nextInt(table.columnCount());
            int kind = random.nextInt(9);
            edit(table, model, kind, row, column, random);
            assertThat(TableSketch.of(table))
                    .as("seed %d, edit %d at %d,%d of %s", seed, kind, row, column, before)
                    .isEqualTo(model.sketch());
        }
        return model.sketch();
    }

    private static void edit(Table table, Model model, int kind, int row, int column, Random random) {
        boolean forward = random.nextBoolean();
        Cell cell = table.cell(row, column);
        if (kind == 0) {
            model.insertRow(row, forward ? 1 : -1);
            assertThat((forward ? table.row(row).insertBelow() : table.row(row).insertAbove()).index())
                    .isEqualTo(forward ? row + 1 : row);
        } else if (kind == 1) {
            model.insertColumn(column, forward ? 1 : -1);
            assertThat((forward
                                    ? table.column(column).insertAfter()
                                    : table.column(column).insertBefore())
                            .index())
                    .isEqualTo(forward ? column + 1 : column);
        } else if (kind == 2 && table.rowCount() > 1) {
            model.rows.remove(row);
            table.row(row).delete();
        } else if (kind == 3 && table.cells().stream().anyMatch(other -> other.columnIndex() != column)) {
            model.deleteColumn(column);
            table.column(column).delete();
        } else if (kind == 4 || kind == 5) {
            int bottom = Math.min(table.rowCount() - 1, row + random.nextInt(3));
            int right = Math.min(table.columnCount() - 1, column + random.nextInt(3));
            if (model.merge(row, column, bottom, right)) {
                table.block(row, column, bottom, right).merge();
            } else {
                assertThatThrownBy(table.block(row, column, bottom, right)::merge)
                        .hasMessageContaining("partly outside");
            }
        } else if (kind == 6 && cell.exists()) {
            boolean taller = random.nextInt(3) == 0;
            model.split(model.at(row, column), taller, forward);
            cell.split(cell.rowSpan() + (taller ? 1 : 0), cell.columnSpan() + (forward ? 1 : 0));
        } else if (cell.exists()) {
            String text = "t" + random.nextInt(100);
            model.texts.put(model.at(row, column), text);
            cell.setText(text);
        }
    }

    /** Checks in the file itself that every row fills the declared grid and every cell ends with a paragraph. */
    private static void assertSound(Saved saved) {
        String xml = saved.xml("word/document.xml");
        int columns = saved.elements("word/document.xml", "gridCol").size();
        assertThat(saved.elements("word/document.xml", "tc"))
                .allMatch(cell -> cell.getLastChild().getLocalName().equals("p"));
        Pattern.compile("<w:tr>.*?</w:tr>")
                .matcher(xml)
                .results()
                .forEach(row -> assertThat(Pattern.compile("<w:tc>|<w:grid(Span|Before|After) w:val=\"(\\d+)\"")
                                .matcher(row.group())
                                .results()
                                .mapToInt(part -> part.group(1) == null
                                        ? 1
                                        : Integer.parseInt(part.group(2))
                                                - (part.group(1).equals("Span") ? 1 : 0))
                                .sum())
                        .as(row.group())
                        .isEqualTo(columns));
    }
}
