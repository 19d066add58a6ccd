package io.github.docrange.benchmarks;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/** Holds a JVM back until {@link Turns} gives it a turn. JMH calls it, as a profiler, around each iteration. */
public final class Seat implements InternalProfiler, Closeable {
    private final int port;
    private @Nullable Socket socket;

    public Seat(String port) {
        this.port = Integer.parseInt(port);
    }

    /** Ends the present turn, if there is one, and returns when the next begins. */
    void awaitTurn() {
        try {
            if (socket == null) {
                socket = new Socket(InetAddress.getLoopbackAddress(), port);
            } else {
                socket.getOutputStream().write(0);
            }
            if (socket.getInputStream().read() < 0) {
                throw new EOFException("The run was stopped.");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        if (socket == null) {
            awaitTurn();
        }
    }

    /** Waits after the last iteration too, so that the JVM's exit disturbs no other. */
    @Override
    public List<Result<?>> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        awaitTurn();
        return List.of();
    }

    @Override
    public String getDescription() {
        return "Takes turns with other benchmarks";
    }

    @Override
    public void close() throws IOException {
        if (socket != null) {
            socket.close();
        }
    }
}
