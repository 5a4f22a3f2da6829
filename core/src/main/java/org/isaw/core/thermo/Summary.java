package org.isaw.core.thermo;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What one chain does over all temperatures. SAW is the limit beta -> 0, and NAW the limit beta -> infinity. A value
 * that does not exist is empty.
 *
 * @param tuInfinity T_U* at infinite temperature, in contact energies
 * @param minimum empty also where k_U/k has a pole, falls without bound, or stays positive
 */
public record Summary(
        Optional<Limit> tuInfinity,
        Optional<Limit> kOverTSaw,
        Optional<Limit> kOverTNaw,
        Optional<Minimum> minimum,
        Optional<Sign> kuSign,
        OptionalDouble freePathSaw,
        OptionalDouble freePathSdSaw,
        OptionalDouble freePathNaw,
        OptionalDouble freePathSdNaw) {}
