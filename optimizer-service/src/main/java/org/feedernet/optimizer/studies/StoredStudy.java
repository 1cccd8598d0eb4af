package org.feedernet.optimizer.studies;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A study. */
@Entity
@Table(name = "studies")
public class StoredStudy {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String caseId;
    int number;
    String brief;
    long snapshotId;
    int runsTotal;
    boolean cancelled;
    Instant createdAt;
    String createdBy;
}
