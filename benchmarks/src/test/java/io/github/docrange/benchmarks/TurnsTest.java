package io.github.docrange.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurnsTest {
    private final Queue<String> order = new ConcurrentLinkedQueue<>();

    @ParameterizedTest
    @CsvSource({"3, 3, ababab", "1, 3, abbb", "3, 1, abaa", "0, 2, bb", "2, 0, aa"})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void jobsAlternateAndOneThatEndsEarlyHoldsNothingUp(int first, int second, String expected) throws IOException {
        assertThat(Turns.take(List.of(job("a", first), job("b", second)))).containsExactly("a", "b");
        assertThat(String.join("", order)).isEqualTo(expected);
    }

    private IntFunction<String> job(String name, int turns) {
        return port -> {
            try (Seat seat = new Seat(Integer.toString(port))) {
                for (int i = 0; i < turns; i++) {
                    seat.awaitTurn();
                    order.add(name);
                }
                return name;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
