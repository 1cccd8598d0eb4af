package org.feedernet.network.cases;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** One revision of a case, as it was stored. */
@Entity
@Table(name = "case_revisions")
public class RevisionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String caseId;
    public int revision;
    public String document;
    public Instant createdAt;
    public String createdBy;
}
