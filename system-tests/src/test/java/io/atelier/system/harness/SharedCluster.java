package io.atelier.system.harness;

import java.util.List;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives each test the one cluster of two of every service, whole again and with no socket open. */
public final class SharedCluster implements ParameterResolver {
  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Cluster.class;
  }

  @Override
  public Cluster resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Cluster cluster =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .computeIfAbsent(Cluster.class, type -> Cluster.twoOfEach(), Cluster.class);
    RoomSocket.closeAll();
    cluster.heal();
    Waits.eventually("earlier tests' sockets to close")
        .until(cluster::socketsByNode, List.of(0, 0)::equals);
    return cluster;
  }
}
