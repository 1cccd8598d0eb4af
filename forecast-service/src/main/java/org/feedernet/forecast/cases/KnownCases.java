package org.feedernet.forecast.cases;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.feedernet.files.json.Json;
import org.feedernet.forecast.inputs.CaseLanes;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;

/** Finds the cases that have arrived by event. */
@ApplicationScoped
public class KnownCases implements CaseLanes {
    /** A client may call the moment it has stored a case, before the event is here. */
    private static final Duration ARRIVAL = Duration.ofSeconds(5);

    private static final Duration REVISION_ARRIVAL = Duration.ofMillis(700);
    private static final int MOST_PARSED = 16;

    private record Parsed(int generation, int revision, Case feederCase) {}

    private final Map<String, Parsed> parsed = new ConcurrentHashMap<>();

    /** The case, after a short wait if it is unknown; else a 404. */
    public KnownCase require(String id) {
        CaseIds.require(id);
        return Polling.until(ARRIVAL, () -> find(id))
                .orElseThrow(() -> ProblemException.notFound("There is no case " + id + "."));
    }

    /** Reads input against the case. Input that is refused gets a second try if a new revision is just arriving. */
    public <T> T readAgainst(String id, Function<Case, T> reader) {
        KnownCase known = require(id);
        try {
            return reader.apply(known.feederCase());
        } catch (InvalidInputException refused) {
            return reader.apply(Polling.until(
                            REVISION_ARRIVAL, () -> find(id).filter(now -> now.revision() > known.revision()))
                    .orElseThrow(() -> refused)
                    .feederCase());
        }
    }

    public Optional<KnownCase> find(String id) {
        return QuarkusTransaction.joiningExisting()
                .call(() -> CaseState.<CaseState>findByIdOptional(id).map(this::known));
    }

    @Override
    public List<Lane> lanesOf(String caseId) {
        return find(caseId).map(known -> known.feederCase().lanes()).orElse(List.of());
    }

    private KnownCase known(CaseState state) {
        Parsed current = parsed.get(state.caseId);
        if (current == null || current.generation() != state.generation || current.revision() != state.revision) {
            CaseDefinition definition = CaseDefinition.<CaseDefinition>findByIdOptional(state.caseId)
                    .orElseThrow(() -> ProblemException.notFound("There is no case " + state.caseId + "."));
            current = new Parsed(state.generation, definition.revision, Json.read(definition.json, Case.class));
            if (parsed.size() >= MOST_PARSED) {
                parsed.clear();
            }
            parsed.put(state.caseId, current);
        }
        return new KnownCase(
                state.caseId,
                current.revision(),
                current.feederCase(),
                state.planningDate,
                state.horizonStart,
                state.horizonWeeks,
                state.generation);
    }
}
