package org.feedernet.optimizer.inputs;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import org.feedernet.files.json.Json;

/** Keeps large, unchanging documents apart from the rows that are listed and polled. */
@ApplicationScoped
public class Snapshots implements PanacheRepository<SnapshotRow> {
    public long add(String caseId, Object document) {
        SnapshotRow row = new SnapshotRow();
        row.caseId = caseId;
        row.document = Json.write(document);
        persist(row);
        return row.id;
    }

    public <T> T read(long id, Class<T> type) {
        return Json.read(findById(id).document, type);
    }
}
