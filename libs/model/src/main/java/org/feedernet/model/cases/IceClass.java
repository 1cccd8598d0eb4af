package org.feedernet.model.cases;

import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;

/** The Finnish-Swedish ice classes, the weakest first. */
public enum IceClass {
    II("II", "2", "E", "none"),
    IC("IC", "1C", "E1"),
    IB("IB", "1B", "E2"),
    IA("IA", "1A", "E3"),
    IA_SUPER("IA Super", "1A Super", "IAS", "1AS", "E4");

    private final String label;
    private final String otherNames;

    IceClass(String label, String... otherNames) {
        this.label = label;
        this.otherNames = String.join(",", otherNames);
    }

    /** Also as ship particulars write it: {@code 1A}, or the equivalent {@code E3}. */
    public static Optional<IceClass> named(String text) {
        return Stream.of(values())
                .filter(each -> Stream.of((each.label + "," + each.otherNames).split(","))
                        .anyMatch(name -> Spelling.fold(name).equals(Spelling.fold(text))))
                .findFirst();
    }

    @Override
    public String toString() {
        return label;
    }
}
