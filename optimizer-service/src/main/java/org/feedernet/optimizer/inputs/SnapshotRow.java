package org.feedernet.optimizer.inputs;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** What a study or a what-if solves, frozen when it was asked for. */
@Entity
@Table(name = "snapshots")
public class SnapshotRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String caseId;
    String document;
}
