package org.feedernet.network.cases;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.feedernet.files.json.Json;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.Settings;

/** Finds and locks cases, and reads their revisions. */
@ApplicationScoped
public class Cases implements PanacheRepositoryBase<CaseRow, String> {
    private static final int CACHED_ROWS = 200_000;
    private static final int LEAST_WEIGHT = 2000;

    /** Revisions never change, so every instance may keep its own copies. */
    private final Cache<String, Case> revisions = Caffeine.newBuilder()
            .maximumWeight(CACHED_ROWS)
            .weigher((String key, Case stored) -> LEAST_WEIGHT
                    + stored.distances().size()
                    + stored.monthlyThroughput().size()
                    + stored.actuals().size())
            .build();

    private final Generations generations;

    Cases(Generations generations) {
        this.generations = generations;
    }

    public CaseRow require(String id) {
        return findByIdOptional(CaseIds.require(id)).orElseThrow(() -> missing(id));
    }

    /** The first step of every change: it lasts until the transaction ends, and holds against other instances too. */
    public CaseRow lock(String id) {
        return lockIfPresent(CaseIds.require(id)).orElseThrow(() -> missing(id));
    }

    public Optional<CaseRow> lockIfPresent(String id) {
        return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
    }

    /** A case that is new has revision 0 until its first is added. */
    public CaseRow lockOrCreate(String id) {
        int generation = generations.current(CaseIds.require(id));
        getEntityManager()
                .createNativeQuery("insert into cases (id, generation) values (?1, ?2) on conflict (id) do nothing")
                .setParameter(1, id)
                .setParameter(2, generation)
                .executeUpdate();
        return lock(id);
    }

    public Case current(CaseRow row) {
        return revision(row.id, row.generation, row.revision);
    }

    public CaseStatus status(CaseRow row) {
        return CaseStatus.of(row, current(row));
    }

    /** A committed revision, without computed distances. */
    public Case revision(String id, int generation, int revision) {
        return revisions.get(
                id + "/" + generation + "/" + revision,
                key -> getEntityManager()
                        .createQuery(
                                "select document from RevisionRow where caseId = ?1 and revision = ?2", String.class)
                        .setParameter(1, id)
                        .setParameter(2, revision)
                        .getResultList()
                        .stream()
                        .map(document -> Json.read(document, Case.class))
                        .findFirst()
                        .orElseThrow(
                                () -> ProblemException.notFound("Case " + id + " has no revision " + revision + ".")));
    }

    /** Who stored the revisions after the given one, oldest first. */
    public List<RevisionStamp> revisionsAfter(CaseRow row, long after, int count) {
        return getEntityManager()
                .createQuery(
                        "select revision, createdAt, createdBy from RevisionRow where caseId = ?1 and revision > ?2 order by revision",
                        Object[].class)
                .setParameter(1, row.id)
                .setParameter(2, (int) Math.min(after, row.revision))
                .setMaxResults(count)
                .getResultList()
                .stream()
                .map(found -> new RevisionStamp((Integer) found[0], (Instant) found[1], (String) found[2]))
                .toList();
    }

    public void addRevision(CaseRow row, Case feederCase, String author) {
        row.revision++;
        row.name = feederCase.get(Settings.NAME).replace('\0', ' ');
        row.clock = feederCase.get(Settings.CLOCK);
        row.approval = feederCase.get(Settings.APPROVAL);
        RevisionRow revision = new RevisionRow();
        revision.caseId = row.id;
        revision.revision = row.revision;
        revision.document = Json.write(feederCase);
        revision.createdAt = Instant.now();
        revision.createdBy = author;
        getEntityManager().persist(revision);
    }

    private static ProblemException missing(String id) {
        return ProblemException.notFound("There is no case " + id + ".");
    }
}
