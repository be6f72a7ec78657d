package org.ilpt.generators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * One bidder of an {@link Auction}, whose interest in each item is uniform in (0, 1).
 *
 * <p>A bundle grows by an item drawn in proportion to the bidder's interest in it, times its share of the compatibility
 * of the items held. Rejection sampling draws from exactly that distribution without a pass over all items.
 */
final class Bidder {
    private final Auction auction;
    private final Market market;
    private final RandomStream random;
    private final long interestSeed;

    Bidder(Auction auction, Market market, RandomStream random) {
        this.auction = auction;
        this.market = market;
        this.random = random;
        interestSeed = random.nextLong();
    }

    /**
     * Draws a first bundle and its highest-priced acceptable substitutes: at most {@code room} different bundles, each sorted
     * by item. Returns none if the first would have a negative price.
     */
    SortedSet<int[]> drawBundles(int room) {
        int size = 1;
        while (size < auction.items() && random.uniform() < auction.addItemProbability()) {
            size++;
        }
        int[] first = grow(drawFirstItem(), size);
        SortedSet<int[]> bundles = new TreeSet<>(Arrays::compare);
        if (price(first) < 0) {
            return bundles;
        }
        bundles.add(first);
        List<int[]> substitutes = new ArrayList<>();
        for (int shared : first) {
            substitutes.add(grow(shared, size));
        }
        substitutes.sort(Comparator.comparingDouble(this::price).reversed());
        int most = Math.min(room, 1 + auction.maxSubstitutes());
        for (int[] substitute : substitutes) {
            if (bundles.size() < most && isAcceptable(substitute, first)) {
                bundles.add(substitute);
            }
        }
        return bundles;
    }

    /** Returns the items' resale value, moved by the bidder's interest in them, plus a bonus for the bundle's size. */
    double price(int[] bundle) {
        double price = market.resaleValue(bundle) + StrictMath.pow(bundle.length, 1 + auction.additivity());
        for (int item : bundle) {
            price += auction.maxValue() * auction.valueDeviation() * (2 * interest(item) - 1);
        }
        return price;
    }

    private boolean isAcceptable(int[] substitute, int[] first) {
        double price = price(substitute);
        return price >= 0
                && price <= auction.budgetFactor() * price(first)
                && market.resaleValue(substitute) >= auction.resaleFactor() * market.resaleValue(first);
    }

    private int drawFirstItem() {
        while (true) {
            int item = random.below(auction.items());
            if (random.uniform() < interest(item)) {
                return item;
            }
        }
    }

    private int[] grow(int firstItem, int size) {
        int[] bundle = new int[size];
        bundle[0] = firstItem;
        int held = 1;
        while (held < size) {
            int item = market.drawCompanion(bundle[random.below(held)], random);
            if (random.uniform() < interest(item) && !contains(bundle, held, item)) {
                bundle[held++] = item;
            }
        }
        Arrays.sort(bundle);
        return bundle;
    }

    private double interest(int item) {
        return RandomStream.uniformAt(interestSeed, item);
    }

    private static boolean contains(int[] bundle, int held, int item) {
        for (int k = 0; k < held; k++) {
            if (bundle[k] == item) {
                return true;
            }
        }
        return false;
    }
}
