package org.isaw.core.thermo;

import java.util.OptionalDouble;

/**
 * One chain at one temperature, with the lattice spacing, the contact energy and Boltzmann's constant as units. Values
 * are right to 1e-9 relative. One that does not exist, or that is beyond the range of a double, is empty.
 */
public record CurvePoint(
        double beta,
        OptionalDouble kOverT,
        OptionalDouble kuOverT,
        OptionalDouble ksOverT,
        OptionalDouble kuOverK,
        OptionalDouble tuStar,
        OptionalDouble freePath,
        OptionalDouble freePathSd,
        OptionalDouble freeEnergyOverT,
        OptionalDouble internalEnergy,
        OptionalDouble entropy,
        OptionalDouble heatCapacity,
        OptionalDouble forceOverT) {}
