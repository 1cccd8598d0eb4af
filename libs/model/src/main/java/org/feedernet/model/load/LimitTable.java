package org.feedernet.model.load;

import java.util.List;
import java.util.stream.Stream;
import org.feedernet.model.cases.ShipType;

/**
 * One of a ship's load limits beside its slots, as arrays by terminal for the search and the proof.
 *
 * @param perImportTeu what a TEU of each terminal's imports takes of it
 * @param mostPerTeu what a TEU of each terminal's most demanding boxes takes
 */
public record LimitTable(double capacity, double[] perImportTeu, double[] perExportTeu, double[] mostPerTeu) {
    /** Only the limits that these terminals' cargo can reach, so that the others cost no time. */
    public static LimitTable[] of(ShipType ship, CargoMixes mixes, List<String> terminals) {
        if (mixes.plain()) {
            return new LimitTable[0];
        }
        // Where empty boxes are left behind, laden ones take their slots.
        List<CargoMix> cargo = terminals.stream()
                .flatMap(name -> Stream.of(mixes.imports(name), mixes.exports(name)))
                .flatMap(mix ->
                        mix.emptyShare() > 0 ? mixes.kinds(mix).stream().map(CargoMixes.Kind::boxes) : Stream.of(mix))
                .toList();
        return LoadLimit.beforeSlots(ship, cargo).stream()
                .map(limit -> new LimitTable(
                        limit.capacity(ship),
                        terminals.stream()
                                .map(mixes::imports)
                                .mapToDouble(limit::perTeu)
                                .toArray(),
                        terminals.stream()
                                .map(mixes::exports)
                                .mapToDouble(limit::perTeu)
                                .toArray(),
                        terminals.stream()
                                .mapToDouble(name -> Stream.of(mixes.imports(name), mixes.exports(name))
                                        .flatMap(mix -> mixes.kinds(mix).stream())
                                        .mapToDouble(kind -> limit.perTeu(kind.boxes()))
                                        .max()
                                        .orElse(0))
                                .toArray()))
                .toArray(LimitTable[]::new);
    }
}
