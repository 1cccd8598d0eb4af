package org.feedernet.network.revisions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.json.Json;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.ClockMode;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.PlanningStates;
import org.feedernet.network.charter.CharterLedger;
import org.feedernet.network.clock.PlanningClock;
import org.feedernet.sea.SeaRouter;

/** Adds revisions, and sets the rest of the system planning for them. */
@ApplicationScoped
class CaseEditor {
    private final Cases cases;
    private final CharterLedger ledger;
    private final PlanningStates states;

    CaseEditor(Cases cases, CharterLedger ledger, PlanningStates states) {
        this.cases = cases;
        this.ledger = ledger;
        this.states = states;
    }

    @Transactional
    CaseRow replace(String id, Case feederCase, String author) {
        return store(cases.lockOrCreate(id), feederCase, author);
    }

    /** Edits the newest revision under the lock, so that two planners' edits both count. */
    @Transactional
    CaseRow edit(String id, UnaryOperator<Case> change, String author) {
        CaseRow row = cases.lock(id);
        // Through the reader again, which alone knows every check of the tables against each other.
        byte[] edited = Json.write(change.apply(cases.current(row))).getBytes(StandardCharsets.UTF_8);
        Case checked = CaseReader.read(Upload.named("case", edited), Map.of(), warning -> {});
        // This also refuses an unknown name in closed_passages.
        SeaRouter.warnings(checked);
        return store(row, checked, author);
    }

    private CaseRow store(CaseRow row, Case given, String author) {
        Case feederCase = given.find(Settings.SEASON_START).isPresent()
                ? given
                : given.withSettings(
                        Map.of(Settings.SEASON_START.key(), seasonStart(row).toString()));
        cases.addRevision(row, feederCase, author);
        LocalDate earliest =
                row.clock == ClockMode.LIVE ? PlanningClock.today() : feederCase.get(Settings.SEASON_START);
        if (earliest.isAfter(row.planningDate)) {
            row.planningDate = earliest;
        }
        ledger.issueDue(row);
        states.revised(row, feederCase);
        return row;
    }

    /** A case that names no start keeps the one it has, or starts this week. */
    private LocalDate seasonStart(CaseRow row) {
        return row.revision > 0
                ? cases.current(row).get(Settings.SEASON_START)
                : PlanningClock.today().with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
    }
}
