package org.feedernet.network.scenarios;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.feedernet.files.json.Json;
import org.jspecify.annotations.Nullable;

/** A scenario. The optimizer's answer is in the same table, and is read only where a plan is wanted. */
@Entity
@Table(name = "scenarios")
public class ScenarioRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String caseId;
    int number;
    String name;
    String note;
    String brief;

    @Enumerated(EnumType.STRING)
    Scenario.ScenarioStatus status;

    int ticket;

    @Nullable
    String figures;

    @Nullable
    Integer version;

    Instant askedAt;
    Instant createdAt;
    String createdBy;
    boolean removed;

    Brief asked() {
        return Json.read(brief, Brief.class);
    }

    Scenario view() {
        Brief asked = asked();
        return new Scenario(
                number,
                name,
                note,
                asked.assumptions(),
                asked.amendments(),
                status,
                figures == null ? null : Json.read(figures, Scenario.ScenarioFigures.class),
                version,
                askedAt,
                createdAt,
                createdBy);
    }
}
