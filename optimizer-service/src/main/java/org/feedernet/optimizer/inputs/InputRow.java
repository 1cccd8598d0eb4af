package org.feedernet.optimizer.inputs;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The newest document of one kind for one case. */
@Entity
@Table(name = "inputs")
public class InputRow {
    enum Kind {
        CASE,
        STATE,
        FORECAST,
        IN_FORCE,
        ANSWER
    }

    @Id
    long id;

    String caseId;

    @Enumerated(EnumType.STRING)
    Kind kind;

    long number;
    String document;
}
