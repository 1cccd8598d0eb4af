package org.feedernet.network.charter;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.List;
import org.feedernet.files.json.Json;
import org.feedernet.model.fleet.CharterDecision;
import org.jspecify.annotations.Nullable;

/** A row of the ledger. */
@Entity
@Table(name = "charter_decisions")
public class DecisionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String caseId;
    int number;
    int version;

    @Enumerated(EnumType.STRING)
    CharterDecision.Status status;

    LocalDate noticeDate;
    /** The end of the period in which the decision takes effect. */
    LocalDate periodEnd;

    String document;
    String corrects;

    @Nullable
    LocalDate issuedOn;

    @Enumerated(EnumType.STRING)
    @Nullable
    Reply response;

    @Nullable
    String respondedBy;
    /** Once declined: the ships that the line holds on this decision's side of the book without it. */
    int shipsHeld;

    CharterDecision decision() {
        return Json.read(document, CharterDecision.class).withStatus(status);
    }

    /** Whether it counts towards the fleet, now or when its day comes. */
    boolean counts() {
        return status != CharterDecision.Status.WITHDRAWN && response != Reply.DECLINED;
    }

    /** Whether a new version must build on it instead of replacing it. */
    boolean stands() {
        return counts() && (status == CharterDecision.Status.ISSUED || response == Reply.CONFIRMED);
    }

    LedgerEntry entry() {
        return new LedgerEntry(
                number,
                version,
                decision(),
                List.of(Json.read(corrects, Integer[].class)),
                issuedOn,
                response,
                respondedBy);
    }
}
