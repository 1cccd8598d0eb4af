package org.feedernet.system.operations;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import org.feedernet.stack.Api;
import org.feedernet.stack.Await;
import org.feedernet.stack.SampleCases;

/** Streams actuals and bookings into one case and moves its clock, noting what was acknowledged. It repeats no request. */
final class Traffic {
    static final LocalDate SEASON_START = LocalDate.of(2012, 1, 2);
    private static final int WEEKS_PER_CLOCK_MOVE = 2;

    final String caseId;
    /** Each as {@code week,terminal,import,export}. */
    final List<String> actuals = new CopyOnWriteArrayList<>();

    final List<String> bookings = new CopyOnWriteArrayList<>();
    volatile LocalDate planningDate = SEASON_START;

    private final Api api;
    private final SplittableRandom random;
    private final Thread thread = new Thread(this::stream);
    private volatile boolean running = true;

    Traffic(Api api, String caseId, long seed) {
        this.api = api;
        this.caseId = caseId;
        this.random = new SplittableRandom(seed);
        thread.setDaemon(true);
        thread.start();
    }

    String path(String route) {
        return "/api/v1/cases/" + caseId + route;
    }

    int acknowledged() {
        return actuals.size() + bookings.size();
    }

    void stop() throws InterruptedException {
        running = false;
        thread.join();
    }

    private void stream() {
        int terminals = SampleCases.SMALL_TERMINALS.size();
        for (int step = 0; running; step++) {
            int weekNumber = step / terminals;
            LocalDate week = SEASON_START.plusWeeks(weekNumber);
            String terminal = SampleCases.SMALL_TERMINALS.get(step % terminals);
            // Demand swings between low and high, so that ships keep being chartered in and handed back.
            int teu = (weekNumber / 5 % 2 == 0 ? 1800 : 200) + random.nextInt(200);
            String actual = week + "," + terminal + "," + teu + "," + teu / 2;
            if (api.send("POST", path("/actuals"), "text/csv", "week_start,terminal,import_teu,export_teu\n" + actual)
                    .ok()) {
                actuals.add(actual);
            }
            String reference = "B" + step;
            if (api.send(
                            "POST",
                            path("/bookings"),
                            "text/csv",
                            "reference,terminal,direction,date,teu\n%s,%s,import,%s,%d"
                                    .formatted(reference, terminal, week.plusWeeks(4), 100 + random.nextInt(2000)))
                    .ok()) {
                bookings.add(reference);
            }
            if (step % (terminals * WEEKS_PER_CLOCK_MOVE) == 0
                    && api.send("PUT", path("/clock"), "application/json", "{\"date\": \"" + week + "\"}")
                            .ok()) {
                planningDate = week;
            }
            Await.pause(Duration.ofMillis(300 + random.nextInt(300)));
        }
    }
}
