package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What each fitted number of a formula means. A number may be shared only between places where it means the same, or
 * as part of a repeated series. Elsewhere two numbers could be equal only by chance, and sharing them would hide one.
 */
final class Roles {
    private enum Meaning {
        EXPONENT,
        WAVE_NUMBER,
        ATTENUATION,
        OTHER
    }

    /** For an exponent, with the key of its base. */
    private record Role(Meaning meaning, int baseKey) {}

    private final Map<Double, Role> bySize = new HashMap<>();
    private final Set<Series> seen = new HashSet<>();
    private boolean consistent = true;

    Roles(Series formula) {
        collect(formula, Block.BRACKET);
    }

    /** Whether every shared number means the same in all its places. */
    boolean isConsistent() {
        return consistent;
    }

    boolean isExponent(double size) {
        return bySize.get(size).meaning() == Meaning.EXPONENT;
    }

    boolean mayTie(double size, double other) {
        return isSame(bySize.get(size), bySize.get(other));
    }

    private static boolean isSame(Role role, Role other) {
        return role.meaning() != Meaning.OTHER && role.equals(other);
    }

    private void collect(Series series, Block within) {
        for (Product term : series.terms()) {
            boolean wave = within == Block.EXP;
            boolean function = within.isFunction();
            if (term.isFitted(within.phaseOf(term))) {
                note(within.phaseOf(term), function && isLength(term) ? Meaning.WAVE_NUMBER : Meaning.OTHER, 0);
            }
            note(wave ? term.re() : term.im(), function && !wave ? Meaning.ATTENUATION : Meaning.OTHER, 0);
            for (Power factor : term.factors()) {
                note(factor.exponent(), Meaning.EXPONENT, factor.base().key());
                if (factor.base() instanceof Block block && seen.add(factor.argument())) {
                    collect(factor.argument(), block);
                }
            }
        }
    }

    private void note(double number, Meaning meaning, int baseKey) {
        if (Series.isFitted(number)) {
            Role role = new Role(meaning, baseKey);
            Role earlier = bySize.put(Math.abs(number), role);
            consistent &= earlier == null || isSame(earlier, role);
        }
    }

    /** Whether the term is proportional to an input that is not an angle, or to a distance. */
    private static boolean isLength(Product term) {
        return term.factors().stream().anyMatch(factor -> !(factor.base() instanceof Variable x && x.isAngular()))
                && term.factors().stream().allMatch(factor -> factor.exponent() == 1);
    }
}
