package org.feedernet.system.operations;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.feedernet.stack.Api;
import org.feedernet.stack.Await;
import org.feedernet.stack.SampleCases;
import org.feedernet.system.TheSystem;

/** Makes a case, gives it a booking and deletes it, again and again, so that deletions meet faults and work under way. */
final class Turnover {
    private static final int PAUSES_PER_CASE = 15;

    final List<String> deleted = new CopyOnWriteArrayList<>();
    /** Cases that were stored, and gone before anyone had asked for that. */
    final List<String> vanished = new CopyOnWriteArrayList<>();

    private final Api api;
    private final SplittableRandom random;
    private final Thread thread = new Thread(this::stream);
    private volatile boolean running = true;

    Turnover(Api api, long seed) {
        this.api = api;
        this.random = new SplittableRandom(seed);
        thread.setDaemon(true);
        thread.start();
    }

    void stop() throws InterruptedException {
        running = false;
        thread.join();
    }

    private void stream() {
        Map<String, String> tables =
                SampleCases.small(TheSystem.INSTALLATION, "time_limit_seconds=0.2", "periods=annual");
        while (running) {
            String id = TheSystem.newId("faults-brief");
            String path = "/api/v1/cases/" + id;
            if (untilAnswered(() -> api.putCase(id, tables)).ok()) {
                api.send(
                        "POST",
                        path + "/bookings",
                        "text/csv",
                        "reference,terminal,direction,date,teu\nB1,Varna,import,2012-03-05,10");
                Await.pause(Duration.ofMillis(random.nextInt(PAUSES_PER_CASE * Traffic.PAUSE_MILLIS)));
                if (untilAnswered(() -> api.get(path + "/status")).status() == 404) {
                    vanished.add(id);
                }
                // A 404 answers the repeat of a deletion whose first answer was lost.
                Api.Reply reply = untilAnswered(() -> api.send("DELETE", path, "application/json", ""));
                if (reply.ok() || reply.status() == 404) {
                    deleted.add(id);
                }
            }
            Await.pause(Duration.ofMillis(random.nextInt(PAUSES_PER_CASE * Traffic.PAUSE_MILLIS)));
        }
    }

    private Api.Reply untilAnswered(Supplier<Api.Reply> request) {
        Api.Reply reply = request.get();
        while (running && (reply.status() == 0 || reply.status() >= 500)) {
            Await.pause(Duration.ofMillis(2L * Traffic.PAUSE_MILLIS));
            reply = request.get();
        }
        return reply;
    }
}
