package shortwave.radio;

/** What a listener hears in a round that is not silent. */
public sealed interface Signal permits Message, Collision {}
