package io.github.docrange.benchmarks;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;

/** Lets some jobs take turns, so that only one runs at a time. A job can be another process: it waits in a {@link Seat}. */
final class Turns {
    private Turns() {}

    /** Starts each job with the port of its seat, gives out turns until all have ended, and gives their results. */
    static <T> List<T> take(List<IntFunction<T>> jobs) throws IOException {
        List<CompletableFuture<T>> results = new ArrayList<>();
        List<Socket> seats = new ArrayList<>();
        for (IntFunction<T> job : jobs) {
            try (ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                int port = door.getLocalPort();
                results.add(CompletableFuture.supplyAsync(() -> job.apply(port), task -> new Thread(task).start())
                        .whenComplete((result, failure) -> close(door)));
                admit(door, seats);
            }
        }
        while (!seats.isEmpty()) {
            seats.removeIf(seat -> !giveTurn(seat));
        }
        return results.stream().map(CompletableFuture::join).toList();
    }

    private static void admit(ServerSocket door, List<Socket> seats) throws IOException {
        try {
            seats.add(door.accept());
        } catch (IOException e) {
            // A job that ends before its first turn closes the door, and its result tells why.
            if (!door.isClosed()) {
                throw e;
            }
        }
    }

    /** Returns when the turn is over, and tells whether the job wants another. */
    private static boolean giveTurn(Socket seat) {
        boolean stays;
        try {
            seat.getOutputStream().write(0);
            stays = seat.getInputStream().read() >= 0;
        } catch (IOException gone) {
            stays = false;
        }
        if (!stays) {
            close(seat);
        }
        return stays;
    }

    private static void close(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
