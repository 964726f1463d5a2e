/**
 * The verified core: the network, the reception rule, the two bit codes and the structures that the
 * labels are built from. It needs only the JDK and keeps to the Java and JML that both KeY and
 * OpenJML read.
 */
package shortwave.core;
