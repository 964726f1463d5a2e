/** @import { Player } from "./player.js" */

/** Browsers refuse to rewrite the address many times a second. */
const SETTLE_MILLISECONDS = 300;

/**
 * Keeps the round and the node after the # of the address, so that a moment can be linked to.
 * @param {Player} player @returns {() => void} to be called after each change
 */
export function connectAddress(player) {
  const follow = () => {
    const fields = new URLSearchParams(location.hash.slice(1));
    const field = (/** @type {string} */ name) => Number.parseInt(fields.get(name) ?? "");
    if (fields.has("round")) {
      player.select(field("node"));
      player.goTo(field("round"));
    }
  };
  follow();
  window.addEventListener("hashchange", follow);
  let timer = 0;
  return () => {
    window.clearTimeout(timer);
    const node = player.selected === undefined ? "" : `&node=${player.selected}`;
    const hash = `#round=${player.round}${node}`;
    if (player.playing) return;
    timer = window.setTimeout(() => history.replaceState(null, "", hash), SETTLE_MILLISECONDS);
  };
}
