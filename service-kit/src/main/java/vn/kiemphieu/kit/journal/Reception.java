package vn.kiemphieu.kit.journal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vn.kiemphieu.core.event.Recorded;
import vn.kiemphieu.core.event.Source;
import vn.kiemphieu.core.event.StreamHead;
import vn.kiemphieu.core.event.TallyEvent;
import vn.kiemphieu.core.text.Names;
import vn.kiemphieu.log.BadLine;
import vn.kiemphieu.log.Line;
import vn.kiemphieu.log.LineReader;

/** Decides what becomes of each delivered line: it is applied, skipped as a repeat, early, or it stops its meeting. */
public final class Reception {
    /** The worst that happened to a run of deliveries. */
    public sealed interface Outcome {}

    public record Taken() implements Outcome {}

    /**
     * Lines came before those that they follow. They are dropped, and taken when they come again in order.
     *
     * @param dropped per stream, the number of the last such line
     */
    public record Gap(Map<Source, Long> dropped) implements Outcome {}

    public record Broken(String cause) implements Outcome {}

    private Reception() {}

    static Outcome take(Batch<?> batch, List<Delivery> deliveries) {
        Outcome outcome = new Taken();
        Map<Source, Long> dropped = new EnumMap<>(Source.class);
        for (Delivery delivery : deliveries) {
            Outcome next = take(batch, delivery);
            if (next instanceof Broken) {
                outcome = next;
                break;
            } else if (next instanceof Gap) {
                dropped.merge(delivery.stream(), delivery.seq(), Math::max);
            }
        }
        batch.ledger.state.react(batch.turn(null));
        dropped.entrySet().removeIf(line -> line.getValue() < nextSeq(batch, line.getKey()));
        return outcome instanceof Broken || dropped.isEmpty() ? outcome : new Gap(dropped);
    }

    private static Outcome take(Batch<?> batch, Delivery delivery) {
        // A line with no number is no repeat: it has to be read, which will tell what is wrong with it.
        if (delivery.stream().chained() && delivery.seq() > 0) {
            long next = nextSeq(batch, delivery.stream());
            if (delivery.seq() > next) {
                return new Gap(Map.of(delivery.stream(), delivery.seq()));
            } else if (delivery.seq() < next) {
                boolean fork = batch.ledger
                        .head(delivery.stream())
                        .filter(head ->
                                head.seq() == delivery.seq() && !head.hash().equals(delivery.hash()))
                        .isPresent();
                return fork ? broken(delivery, "another event already has its place") : new Taken();
            }
        }
        try {
            return apply(batch, delivery, LineReader.read(delivery.bytes()));
        } catch (BadLine e) {
            return broken(
                    delivery,
                    e.fault() == BadLine.Fault.MALFORMED ? "it is malformed" : String.valueOf(e.getMessage()));
        }
    }

    private static Outcome apply(Batch<?> batch, Delivery delivery, Line line) {
        Recorded recorded = line.recorded();
        if (recorded.stream() != delivery.stream() || !batch.ledger.continues(recorded)) {
            return broken(delivery, "it does not continue its stream");
        }
        Optional<String> earlier =
                recorded.event() instanceof TallyEvent event ? batch.ledger.answerLike(event) : Optional.empty();
        if (earlier.isEmpty()) {
            batch.add(line);
        } else if (!earlier.get().equals(recorded.hash())) {
            return broken(delivery, "it contradicts the published " + earlier.get());
        }
        return new Taken();
    }

    private static long nextSeq(Batch<?> batch, Source stream) {
        return batch.ledger.head(stream).map(StreamHead::seq).orElse(0L) + 1;
    }

    private static Broken broken(Delivery delivery, String cause) {
        String which = delivery.seq() > 0 ? Long.toString(delivery.seq()) : delivery.hash();
        return new Broken((Names.of(delivery.stream()) + " event " + which).strip() + ": " + cause);
    }
}
