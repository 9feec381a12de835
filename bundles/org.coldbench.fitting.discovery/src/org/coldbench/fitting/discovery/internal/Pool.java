package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.List;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;

/** The few best formulas that a climb has for each number of coefficients, and the choice of which to change next. */
final class Pool {
    private static final int PER_COUNT = 5;

    /** What one more coefficient must take off the logarithm of the error to be worth most of the effort. */
    static final double COEFFICIENT_PRICE = 0.2;

    /** A formula may be a step towards a better one while its error is within this factor of a shorter one's. */
    private static final double SLACK = 2;

    /** Errors this close are taken to come from one curve, written in two ways. */
    private static final double SAME_CURVE = 1e-3;

    /** A fall in score that counts as progress. */
    private static final double PROGRESS = 0.03;

    private static final class Entry {
        private final Candidate candidate;
        private final long key;
        private final double score;
        private int visits;

        Entry(Candidate candidate, double score) {
            this.candidate = candidate;
            this.key = candidate.formula().key();
            this.score = score;
        }
    }

    private final List<List<Entry>> byCount = new ArrayList<>();
    private final double price;

    /** An empty pool, in which each symbol of a formula has the given price. */
    Pool(int mostCoefficients, double price) {
        this.price = price;
        for (int count = 0; count <= mostCoefficients; count++) {
            byCount.add(new ArrayList<>());
        }
    }

    /** The error that a formula must get below to enter. */
    double rival(int count, int complexity) {
        List<Entry> cell = byCount.get(count);
        double score = cell.size() < PER_COUNT ? Double.POSITIVE_INFINITY : cell.get(PER_COUNT - 1).score;
        return Math.exp(Math.min(score, bestScoreUpTo(count - 1) + Math.log(SLACK)) - price * complexity);
    }

    private double bestScoreUpTo(int count) {
        double best = Double.POSITIVE_INFINITY;
        for (List<Entry> cell : byCount.subList(0, count + 1)) {
            best = cell.isEmpty() ? best : Math.min(best, cell.get(0).score);
        }
        return best;
    }

    /** Adds a formula unless a better one is the same, and says whether it is clearly the best so far for its count. */
    boolean add(Candidate candidate) {
        Entry entry = new Entry(candidate, candidate.score(price));
        boolean progress = entry.score < bestScoreUpTo(candidate.count()) - PROGRESS;
        List<Entry> cell = byCount.get(candidate.count());
        for (int i = cell.size() - 1; i >= 0; i--) {
            Entry other = cell.get(i);
            if (other.key == entry.key || Math.abs(other.candidate.error() / candidate.error() - 1) < SAME_CURVE) {
                if (other.score <= entry.score) {
                    return false;
                }
                entry.visits = progress ? 0 : other.visits;
                cell.remove(i);
            }
        }
        int rank = 0;
        while (rank < cell.size() && cell.get(rank).score < entry.score) {
            rank++;
        }
        cell.add(rank, entry);
        if (cell.size() > PER_COUNT) {
            cell.remove(PER_COUNT);
        }
        return progress;
    }

    /** The formula that has had least attention for its merit. */
    Candidate next() {
        double best = Double.POSITIVE_INFINITY;
        for (int count = 0; count < byCount.size(); count++) {
            best = Math.min(best, bestScoreUpTo(count) + COEFFICIENT_PRICE * count);
        }
        Entry chosen = null;
        double least = Double.POSITIVE_INFINITY;
        for (int count = 0; count < byCount.size(); count++) {
            List<Entry> cell = byCount.get(count);
            for (int rank = 0; rank < cell.size(); rank++) {
                Entry entry = cell.get(rank);
                double behind = Math.min(1, entry.score + COEFFICIENT_PRICE * count - best);
                double attention = (entry.visits + 4) * (rank + 1) * (1 + 3 * behind);
                if (attention < least) {
                    least = attention;
                    chosen = entry;
                }
            }
        }
        chosen.visits++;
        return chosen.candidate;
    }

    /** Any formula with which to cross another. */
    Sum donor(RandomSource random) {
        List<Entry> cell = random.among(byCount);
        return cell.isEmpty() ? donor(random) : random.among(cell).candidate.formula();
    }

    /** The best few for each count, without the charges of the climb's style. */
    List<Candidate> leaders(int perCount) {
        return byCount.stream()
                .flatMap(cell -> cell.stream().limit(perCount))
                .map(entry -> new Candidate(entry.candidate.formula(), entry.candidate.error()))
                .toList();
    }
}
