package org.feedernet.network.map;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.feedernet.files.json.Json;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Period;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.versions.NewVersion;
import org.feedernet.network.versions.PlannedNetwork;
import org.feedernet.sea.SeaMap;

/** Maps as JSON. Plotting takes up to a second, so a new version's map is plotted before anybody asks for it. */
@ApplicationScoped
class SeaMaps {
    private static final int CACHED_MAPS = 12;

    /** Neither a revision nor a version of a given time ever changes. */
    private final Cache<List<Object>, String> maps =
            Caffeine.newBuilder().maximumSize(CACHED_MAPS).build();

    private final ExecutorService ahead = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(CACHED_MAPS),
            new ThreadPoolExecutor.DiscardOldestPolicy());

    String ofRevision(CaseRow row, Case feederCase) {
        return maps.get(
                List.of(row.id, row.generation, row.revision), key -> Json.write(SeaMap.of(feederCase, List.of())));
    }

    String ofVersion(String caseId, int generation, PlannedNetwork network) {
        return maps.get(
                List.of(caseId, generation, network.number(), network.createdAt()),
                key -> Json.write(SeaMap.of(
                        network.feederCase(),
                        network.plan().periods().stream().map(Period::design).toList())));
    }

    /** A failure here is met again, and reported, when the map is asked for. */
    void plotAhead(@Observes(during = TransactionPhase.AFTER_SUCCESS) NewVersion version) {
        CompletableFuture.runAsync(() -> ofVersion(version.caseId(), version.generation(), version.network()), ahead);
    }

    @PreDestroy
    void stop() {
        ahead.shutdownNow();
    }
}
