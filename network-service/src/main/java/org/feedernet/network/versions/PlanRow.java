package org.feedernet.network.versions;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A version's plan, kept apart so that versions can be listed without reading it. */
@Entity
@Table(name = "plans")
public class PlanRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String caseId;
    String document;
}
