package shortwave.claims.census;

import java.util.Map;
import shortwave.core.Network;
import shortwave.radio.Protocol;

/**
 * A run that failed a check.
 *
 * @param network the network
 * @param protocol the protocol
 * @param findings the first thing that each failed check found, in the order of the checks
 */
public record Failure(Network network, Protocol protocol, Map<Check, String> findings) {}
