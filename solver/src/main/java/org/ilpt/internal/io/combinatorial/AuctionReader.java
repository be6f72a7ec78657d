package org.ilpt.internal.io.combinatorial;

import org.ilpt.Sense;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.text.Lines;

/**
 * Reads a single-unit auction of the Combinatorial Auction Test Suite (Leyton-Brown, Pearson and Shoham, 2000). After the
 * counts {@code goods}, {@code bids} and {@code dummy}, each bid is {@code NUMBER PRICE GOOD... #}. Dummy goods keep one
 * bidder's bids apart, and are numbered after the real ones.
 */
final class AuctionReader {
    private final Lines lines;
    private final Fields fields;

    AuctionReader(Lines lines) {
        this.lines = lines;
        fields = new Fields(lines, "%", "");
    }

    /** Writes a variable for each bid, and a packing row for each good that is bid for. */
    void read(ParsedModel model) {
        int goods = requiredCount("goods");
        int bids = requiredCount("bids");
        if (hasField() && fields.takes("dummy")) {
            goods += fields.whole("the number of dummy goods", 0, lines.limits.names());
        }
        if (hasField() && fields.takes("maximums")) {
            throw lines.error("auctions with several units of a good are not read; write the model as LP");
        }
        model.sense(Sense.MAXIMIZE);
        Pairs demands = new Pairs(lines, "nonzeros");
        for (int bid = 0; bid < bids; bid++) {
            int number = next().whole("a bid's number", 0, Integer.MAX_VALUE);
            if (model.addBinary("x" + number, next().number("the price")) != bid) {
                throw lines.error("two bids have the number " + number + "; give each its own");
            }
            while (!next().takes("#")) {
                demands.add(fields.whole("a good, or the # that ends a bid", 0, goods - 1), bid);
            }
        }
        if (hasField()) {
            throw lines.error("the file goes on after the " + bids + " bids that it counts; correct the count");
        }
        demands.sortDistinct();
        for (int k = 0; k < demands.size(); k++) {
            if (k == 0 || demands.first(k) != demands.first(k - 1)) {
                model.addRow("good" + demands.first(k), Double.NEGATIVE_INFINITY, 1);
            }
            model.addTerm(model.nextRow() - 1, demands.second(k), 1);
        }
    }

    private int requiredCount(String things) {
        if (!hasField() || !fields.takes(things)) {
            throw lines.error("the number of " + things + " is missing; begin the auction with 'goods N' and 'bids N'");
        }
        return fields.whole("the number of " + things, 1, lines.limits.names());
    }

    /** Moves to the next field, which may be on a later line. */
    private Fields next() {
        if (!hasField()) {
            throw lines.error(
                    "the file ends before all the bids that it counts; it may be cut short, so copy it again");
        }
        return fields;
    }

    private boolean hasField() {
        return fields.hasMore() || fields.nextLine();
    }
}
