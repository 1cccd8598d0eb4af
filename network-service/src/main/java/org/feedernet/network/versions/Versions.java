package org.feedernet.network.versions;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feedernet.files.json.Json;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.cases.Answer;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.rules.PlanVersion;

/** Stores and reads versions. */
@ApplicationScoped
public class Versions implements PanacheRepository<VersionRow> {
    private static final int CACHED_SERVICES = 4000;
    /** A page of whole versions ends early once their JSON is this long. */
    private static final int PAGE_LENGTH = 16_000_000;

    private final Cases cases;
    private final Event<NewVersion> news;
    private final Cache<Long, Plan> plans = Caffeine.newBuilder()
            .maximumWeight(CACHED_SERVICES)
            .weigher((Long id, Plan plan) -> 50
                    + plan.periods().stream()
                            .mapToInt(period -> period.design().services().size())
                            .sum())
            .build();

    /** For clients that poll the network in force; a version that nobody reads any more soon leaves. */
    private final Cache<List<Object>, String> documents = Caffeine.newBuilder()
            .expireAfterAccess(Duration.ofSeconds(30))
            .maximumWeight(PAGE_LENGTH)
            .weigher((List<Object> key, String json) -> json.length())
            .build();

    Versions(Cases cases, Event<NewVersion> news) {
        this.cases = cases;
        this.news = news;
    }

    /** The version in force, which may be version 0; 404 while there is none. */
    public PlannedNetwork inForce(String caseId) {
        return network(requireInForce(cases.require(caseId)));
    }

    public PlannedNetwork numbered(String caseId, int number) {
        return network(require(cases.require(caseId), number));
    }

    VersionRow require(CaseRow row, int number) {
        return find(row, number)
                .orElseThrow(() -> ProblemException.notFound("Case " + row.id + " has no version " + number + "."));
    }

    VersionRow requireInForce(CaseRow row) {
        return find(row, row.versionInForce)
                .orElseThrow(() -> ProblemException.notFound("Case " + row.id + " has no network in force yet. "
                        + (row.proposal > 0
                                ? "Version " + row.proposal + " waits for approval."
                                : row.answer().map(Answer::reason).orElse("It is being planned."))));
    }

    Optional<VersionRow> find(CaseRow row, int number) {
        return number == 0 && !row.hasVersionZero
                ? Optional.empty()
                : find("caseId = ?1 and number = ?2", row.id, number).firstResultOptional();
    }

    Plan plan(VersionRow version) {
        return plans.get(
                version.planId,
                id -> Json.read(
                        getEntityManager()
                                .createQuery("select document from PlanRow where id = ?1", String.class)
                                .setParameter(1, id)
                                .getSingleResult(),
                        Plan.class));
    }

    Version whole(VersionRow version) {
        return version.view(plan(version));
    }

    /** The network in force is read far more often than it changes, and writing its JSON is most of a read. */
    String wholeJson(VersionRow version) {
        return documents.get(List.of(version.planId, version.view(null)), key -> Json.write(whole(version)));
    }

    Page<Version> page(CaseRow row, PageRequest page, boolean summary) {
        List<VersionRow> rows = find(
                        "caseId = ?1 and cast(number as long) > ?2 order by number", row.id, page.afterNumber())
                .range(0, page.fetchSize() - 1)
                .list();
        if (summary) {
            return page.page(rows, version -> version.number).map(version -> version.view(null));
        }
        int size = 0;
        for (long length = 0; size < Math.min(rows.size(), page.size()) && length < PAGE_LENGTH; size++) {
            length += rows.get(size).planLength;
        }
        PageRequest fitting = new PageRequest();
        fitting.limit = Integer.toString(Math.max(1, size));
        return fitting.page(rows, version -> version.number).map(this::whole);
    }

    /** These versions of a case as the rules see them, by number. 0 names none. */
    public List<PlanVersion> numbered(CaseRow row, IntStream numbers) {
        return numbers.filter(number -> number > 0)
                .distinct()
                .sorted()
                .boxed()
                .flatMap(number -> find(row, number).stream())
                .map(version -> new PlanVersion(
                        version.number,
                        version.status,
                        plan(version),
                        version.why(),
                        version.madeFrom(),
                        revision(version),
                        version.decidedBy))
                .toList();
    }

    /** The versions that are or were in force, in order. */
    public List<ServedVersion> served(CaseRow row) {
        return list(
                        "caseId = ?1 and status in ?2 and (number = 0 or decidedBy is not null) order by number",
                        row.id,
                        List.of(VersionChanged.Status.IN_FORCE, VersionChanged.Status.SUPERSEDED))
                .stream()
                .map(version ->
                        new ServedVersion(version.number, version.madeFrom().planningDate(), version.planId))
                .toList();
    }

    /** Writes a version of a locked case that is new or has changed. */
    public void store(CaseRow row, PlanVersion version) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        if (version.number() > 0 && version.status() == VersionChanged.Status.IN_FORCE) {
            find(row, 0).ifPresent(zero -> zero.status = VersionChanged.Status.SUPERSEDED);
            flush();
        }
        Optional<VersionRow> known = find(row, version.number());
        VersionRow stored = known.orElseGet(VersionRow::new);

        if (known.isEmpty() || !plan(stored).equals(version.plan())) {

            storePlan(row, stored, version.plan());
        }
        stored.status = version.status();
        if (stored.decidedBy == null && version.decidedBy() != null) {
            stored.decidedBy = version.decidedBy();
            stored.decidedAt = now;
        }
        if (known.isEmpty()) {
            stored.caseId = row.id;
            stored.number = version.number();
            stored.totalCostUsd = version.plan().totalCostUsd();
            stored.explanation = Json.write(version.explanation());
            stored.provenance = Json.write(version.provenance());
            stored.createdAt = now;
            persist(stored);
            news.fire(new NewVersion(row.id, row.generation, network(stored)));
        }
        // The index that allows one version in force sees each statement, so they are written in this order.
        flush();
    }

    /** Plans are cached by id, so a plan with other charter dates gets a row of its own. */
    private void storePlan(CaseRow row, VersionRow version, Plan plan) {
        PlanRow stored = new PlanRow();
        stored.caseId = row.id;
        stored.document = Json.write(plan);
        getEntityManager().persist(stored);
        // A sequence never hands out an id again, so this entry is harmless should the transaction fail.
        plans.put(stored.id, plan);
        version.planId = stored.id;
        version.planLength = stored.document.length();
    }

    private Case revision(VersionRow version) {
        Provenance madeFrom = version.madeFrom();
        return cases.revision(version.caseId, madeFrom.generation(), madeFrom.caseRevision());
    }

    PlannedNetwork network(VersionRow version) {
        return new PlannedNetwork(version.number, plan(version), revision(version), version.createdAt);
    }
}
