package org.feedernet.messaging;

import java.util.Set;

/** A bean that sees events in every instance of its service, from the instance's start on, outside any transaction and without retries. */
@Deprecated
public interface BroadcastListener {
    Set<String> topics();

    /** Must not block. */
    void on(Envelope envelope);
}
