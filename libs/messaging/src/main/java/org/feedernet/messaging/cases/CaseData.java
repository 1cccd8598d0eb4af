package org.feedernet.messaging.cases;

/** A bean that removes what its service holds of a deleted case. */
public interface CaseData {
    /** Called in a transaction, and more than once. */
    void erase(String caseId);
}
