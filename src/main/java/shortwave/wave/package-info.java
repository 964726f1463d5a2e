/** The node's side of Wave: sending an integer as pulses, and reading one from them. */
package shortwave.wave;
