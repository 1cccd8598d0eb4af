package org.feedernet.optimizer.whatif;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.feedernet.files.json.Json;
import org.feedernet.model.design.Design;
import org.jspecify.annotations.Nullable;

/** A what-if, and its answer once it has one. */
@Entity
@Table(name = "what_ifs")
public class WhatIfRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String caseId;
    int number;

    /** Null once it has ended. */
    @Nullable
    Long snapshotId;

    boolean cancelled;

    @Nullable
    String design;

    @Nullable
    String error;

    Instant createdAt;
    String createdBy;

    WhatIf view() {
        if (design != null) {
            return new WhatIf(number, WhatIf.Status.DONE, Json.read(design, Design.class), null, createdAt, createdBy);
        }
        WhatIf.Status unlessCancelled = error == null ? WhatIf.Status.RUNNING : WhatIf.Status.FAILED;
        return new WhatIf(
                number, cancelled ? WhatIf.Status.CANCELLED : unlessCancelled, null, error, createdAt, createdBy);
    }
}
