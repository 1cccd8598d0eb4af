package org.feedernet.network.versions;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/** A version. Its status changes, and while it waits the dates of its charter decisions; its network never does. */
@Entity
@Table(name = "versions")
public class VersionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String caseId;
    int number;

    @Enumerated(EnumType.STRING)
    VersionChanged.Status status;

    long planId;
    int planLength;
    double totalCostUsd;
    String explanation;
    String provenance;
    Instant createdAt;

    @Nullable
    Instant decidedAt;

    @Nullable
    String decidedBy;

    Explanation why() {
        return Json.read(explanation, Explanation.class);
    }

    Provenance madeFrom() {
        return Json.read(provenance, Provenance.class);
    }

    Version view(@Nullable Plan plan) {
        Explanation why = why();
        return new Version(
                number,
                status,
                totalCostUsd,
                why.reason(),
                why.changes(),
                why.savingUsd(),
                madeFrom(),
                createdAt,
                decidedAt,
                decidedBy,
                plan);
    }
}
