package org.feedernet.forecast.cases;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The newest revision of a case, as JSON. */
@Entity
class CaseDefinition extends PanacheEntityBase {
    @Id
    String caseId = "";

    int revision;
    String json = "";
}
