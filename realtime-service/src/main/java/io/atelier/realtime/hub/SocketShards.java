package io.atelier.realtime.hub;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Divides a hub's subscribers into small shards. A shard writes all that waits when its turn comes,
 * so an event waits for one pass over the room at most. With one shard for the room it would wait
 * out the pass under way, and then its own. Control loop only.
 */
final class SocketShards {
  private static final class CountedShard {
    final SocketShard shard;
    int subscribers;

    CountedShard(SocketShard shard) {
      this.shard = shard;
    }
  }

  /** The list is replaced, never changed, since tasks for the loop hold on to it. */
  private record LoopShards(WriteScheduler scheduler, List<CountedShard> shards) {}

  private final int shardSize;
  private final Map<LoopExecutor, LoopShards> loops = new LinkedHashMap<>();
  private final Map<Subscriber, CountedShard> shardOf = new HashMap<>();

  SocketShards(int shardSize) {
    this.shardSize = shardSize;
  }

  int subscriberCount() {
    return shardOf.size();
  }

  /** {@code newShard} is called if every shard on the subscriber's loop is full. */
  void add(Subscriber subscriber, Function<WriteScheduler, SocketShard> newShard) {
    LoopExecutor loop = subscriber.loop();
    LoopShards onLoop =
        loops.computeIfAbsent(
            loop, first -> new LoopShards(new WriteScheduler(loop, shardSize), List.of()));
    CountedShard counted =
        onLoop.shards().stream()
            .filter(one -> one.subscribers < shardSize)
            .findFirst()
            .orElseGet(() -> new CountedShard(newShard.apply(onLoop.scheduler())));
    if (counted.subscribers++ == 0) {
      loops.put(
          loop,
          new LoopShards(
              onLoop.scheduler(),
              Stream.concat(onLoop.shards().stream(), Stream.of(counted)).toList()));
    }
    shardOf.put(subscriber, counted);
    loop.execute(() -> counted.shard.add(subscriber));
  }

  void remove(Subscriber subscriber) {
    CountedShard counted = requireNonNull(shardOf.remove(subscriber));
    if (--counted.subscribers == 0) {
      loops.computeIfPresent(
          subscriber.loop(),
          (loop, onLoop) -> {
            List<CountedShard> rest =
                onLoop.shards().stream().filter(one -> one != counted).toList();
            return rest.isEmpty() ? null : new LoopShards(onLoop.scheduler(), rest);
          });
    }
    subscriber.loop().execute(() -> counted.shard.remove(subscriber));
  }

  /** Runs the task for each shard, on its loop. */
  void forEachShard(Consumer<SocketShard> task) {
    loops.forEach(
        (loop, onLoop) ->
            loop.execute(() -> onLoop.shards().forEach(one -> task.accept(one.shard))));
  }
}
