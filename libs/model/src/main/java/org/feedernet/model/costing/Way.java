package org.feedernet.model.costing;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.model.Internal;
import org.feedernet.model.Spelling;

/** One way of sailing a leg, such as through a canal or around, and what a ship type meets on it. */
@Internal
public record Way(List<String> via, LegTerms terms) {
    public boolean open() {
        return terms.barrier() == null;
    }

    /** Whether it goes by way of just these passages, in any order and spelling. */
    public boolean passes(List<String> passages) {
        return folded(via).equals(folded(passages));
    }

    private static Set<String> folded(List<String> names) {
        return names.stream().map(Spelling::fold).collect(Collectors.toSet());
    }
}
