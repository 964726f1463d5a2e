/**
 * The radio model of {@code specs/model.md}: nodes, what they hear, and the engines that run them.
 */
package shortwave.radio;
