package org.feedernet.model.load;

/**
 * What a TEU of some cargo is on the mean, laden and empty boxes together.
 *
 * @param tonsPerTeu laden boxes of an unknown weight count as 0
 */
public record CargoMix(double tonsPerTeu, double plugsPerTeu, double emptyShare) {
    /** Cargo that takes slots and nothing else. */
    public static final CargoMix PLAIN = new CargoMix(0, 0, 0);

    /** This cargo with another mixed in, which makes up that share of the TEU. */
    public CargoMix blend(CargoMix other, double share) {
        return new CargoMix(
                tonsPerTeu + share * (other.tonsPerTeu - tonsPerTeu),
                plugsPerTeu + share * (other.plugsPerTeu - plugsPerTeu),
                emptyShare + share * (other.emptyShare - emptyShare));
    }
}
