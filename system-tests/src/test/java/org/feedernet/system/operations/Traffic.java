package org.feedernet.system.operations;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.feedernet.files.json.Json;
import org.feedernet.stack.Api;
import org.feedernet.stack.Await;
import org.feedernet.stack.SampleCases;

/** Works on one case as its users would, noting what was acknowledged: actuals, bookings, the clock, approvals and replies. */
final class Traffic {
    static final LocalDate SEASON_START = LocalDate.of(2012, 1, 2);
    /** Between two steps; {@code -Dpause} lengthens it on a slow machine. */
    static final int PAUSE_MILLIS = Integer.getInteger("pause", 300);

    private static final int WEEKS_PER_CLOCK_MOVE = 2;
    private static final int ONE_IN_SO_MANY_IS_DECLINED = 6;
    /** Never declined, so that the cargo still finds ships and the versions keep coming. */
    private static final String LARGEST_SHIP = "Panamax 4300";

    final String caseId;
    /** Each as {@code week,terminal,import,export}. */
    final List<String> actuals = new CopyOnWriteArrayList<>();

    final List<String> bookings = new CopyOnWriteArrayList<>();
    final List<Integer> approvals = new CopyOnWriteArrayList<>();
    /** {@code CONFIRMED} or {@code DECLINED}, by the decision's number. */
    final Map<Integer, String> replies = new ConcurrentHashMap<>();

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
        for (int step = 0; running; ) {
            int weekNumber = step / terminals;
            LocalDate week = SEASON_START.plusWeeks(weekNumber);
            String terminal = SampleCases.SMALL_TERMINALS.get(step % terminals);
            // Demand swings between low and high, so that ships keep being chartered in and handed back.
            int teu = (weekNumber / 5 % 2 == 0 ? 1800 : 200) + random.nextInt(200);
            String actual = week + "," + terminal + "," + teu + "," + teu / 2;
            if (!api.send("POST", path("/actuals"), "text/csv", "week_start,terminal,import_teu,export_teu\n" + actual)
                    .ok()) {
                // Time stands still while the system is down, so that a long run is no longer in weeks than in writes.
                Await.pause(Duration.ofMillis(PAUSE_MILLIS));
                continue;
            }
            actuals.add(actual);
            decide();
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
            if (!week.isBefore(planningDate.plusWeeks(WEEKS_PER_CLOCK_MOVE))
                    && api.send("PUT", path("/clock"), "application/json", "{\"date\": \"" + week + "\"}")
                            .ok()) {
                planningDate = week;
            }
            Await.pause(Duration.ofMillis(PAUSE_MILLIS + random.nextInt(PAUSE_MILLIS)));
            step++;
        }
    }

    /** Approves the proposal, if there is one, and answers the issued decisions. */
    private void decide() {
        JsonNode proposal = read("/status").path("proposal");
        if (proposal.isInt()
                && api.send("POST", path("/versions/" + proposal + "/approve"), "application/json", "")
                        .ok()) {
            approvals.add(proposal.asInt());
        }
        for (JsonNode decision :
                read("/charter-decisions?status=issued&limit=1000").path("items")) {
            if (!decision.hasNonNull("response")) {
                int number = decision.path("number").asInt();
                boolean decline = number % ONE_IN_SO_MANY_IS_DECLINED == 0
                        && !decision.path("shipType").asText().equals(LARGEST_SHIP);
                if (api.send(
                                "POST",
                                path("/charter-decisions/" + number + (decline ? "/decline" : "/confirm")),
                                "application/json",
                                "")
                        .ok()) {
                    replies.put(number, decline ? "DECLINED" : "CONFIRMED");
                }
            }
        }
    }

    private JsonNode read(String route) {
        Api.Reply reply = api.get(path(route));
        return Json.read(reply.ok() ? reply.body() : "{}", JsonNode.class);
    }
}
