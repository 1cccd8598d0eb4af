package org.feedernet.model.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** What a case says of its cargo beyond the TEU: weights, reefers and empty boxes, by terminal or lane. Immutable. */
public final class CargoMixes {
    /** Lets a terminal without a typical demand count in a blend only where none has any. */
    private static final double TRACE_TEU = 1e-9;

    private final double tonsPerTeu;
    private final double reeferShare;
    private final double teuPerReefer;
    private final CargoMix empty;
    /** Without the plain ones. */
    private final Map<String, CargoMix> imports = new HashMap<>();

    private final Map<String, CargoMix> exports = new HashMap<>();

    /** Boxes of one kind, which are that share of some cargo's TEU. */
    public record Kind(double share, CargoMix boxes) {}

    public CargoMixes(Case feederCase) {
        tonsPerTeu = feederCase.find(Settings.TONS_PER_TEU).orElse(0.0);
        reeferShare = feederCase.get(Settings.REEFER_SHARE);
        teuPerReefer = feederCase.get(Settings.TEU_PER_REEFER);
        empty = new CargoMix(feederCase.get(Settings.EMPTY_TONS_PER_TEU), 0, 1);
        for (Terminal row : feederCase.terminals()) {
            put(imports, row.terminal(), mix(row.importTonsPerTeu(), row.importReeferShare(), row.importEmptyShare()));
            put(exports, row.terminal(), mix(row.exportTonsPerTeu(), row.exportReeferShare(), row.exportEmptyShare()));
        }
    }

    private CargoMixes(CargoMixes other) {
        tonsPerTeu = other.tonsPerTeu;
        reeferShare = other.reeferShare;
        teuPerReefer = other.teuPerReefer;
        empty = other.empty;
        imports.putAll(other.imports);
        exports.putAll(other.exports);
    }

    /** Whether every terminal's cargo takes slots and nothing else. */
    public boolean plain() {
        return imports.isEmpty() && exports.isEmpty();
    }

    public CargoMix imports(String terminal) {
        return imports.getOrDefault(terminal, CargoMix.PLAIN);
    }

    public CargoMix exports(String terminal) {
        return exports.getOrDefault(terminal, CargoMix.PLAIN);
    }

    public CargoMix of(Lane lane) {
        if (Boolean.TRUE.equals(lane.empty())) {
            return new CargoMix(Objects.requireNonNullElse(lane.tonsPerTeu(), empty.tonsPerTeu()), 0, 1);
        }
        return mix(lane.tonsPerTeu(), lane.reeferShare(), null);
    }

    /** These mixes where a second hub's cargo is that of some terminals together, in the proportions of that demand. */
    public CargoMixes gatheredAt(String hub, List<String> terminals, Demand demand) {
        CargoMixes gathered = new CargoMixes(this);
        put(
                gathered.imports,
                hub,
                blend(imports, terminals, name -> demand.at(name).importTeu()));
        put(
                gathered.exports,
                hub,
                blend(exports, terminals, name -> demand.at(name).exportTeu()));
        return gathered;
    }

    /** The reefers, the dry boxes and the empty ones of some cargo, as far as it has them. A ship may leave each apart. */
    public List<Kind> kinds(CargoMix cargo) {
        double laden = 1 - cargo.emptyShare();
        double reefers = Math.min(laden, cargo.plugsPerTeu() * teuPerReefer);
        double tons = laden > 0 ? Math.max(0, cargo.tonsPerTeu() - cargo.emptyShare() * empty.tonsPerTeu()) / laden : 0;
        List<Kind> kinds = new ArrayList<>(List.of(
                new Kind(reefers, new CargoMix(tons, 1 / teuPerReefer, 0)),
                new Kind(laden - reefers, new CargoMix(tons, 0, 0)),
                new Kind(cargo.emptyShare(), empty)));
        kinds.removeIf(kind -> kind.share() <= 0);
        return kinds;
    }

    private CargoMix mix(@Nullable Double tons, @Nullable Double reefers, @Nullable Double emptyShare) {
        CargoMix laden = new CargoMix(
                Objects.requireNonNullElse(tons, tonsPerTeu),
                Objects.requireNonNullElse(reefers, reeferShare) / teuPerReefer,
                0);
        return emptyShare == null ? laden : laden.blend(empty, emptyShare);
    }

    private static CargoMix blend(Map<String, CargoMix> mixes, List<String> terminals, ToDoubleFunction<String> teuAt) {
        CargoMix blend = CargoMix.PLAIN;
        double total = 0;
        for (String terminal : terminals) {
            double teu = Math.max(TRACE_TEU, teuAt.applyAsDouble(terminal));
            total += teu;
            blend = blend.blend(mixes.getOrDefault(terminal, CargoMix.PLAIN), teu / total);
        }
        return blend;
    }

    private static void put(Map<String, CargoMix> mixes, String terminal, CargoMix mix) {
        if (mix.tonsPerTeu() + mix.plugsPerTeu() + mix.emptyShare() > 0) {
            mixes.put(terminal, mix);
        } else {
            mixes.remove(terminal);
        }
    }
}
