import { find } from "./dom.js";
import { shorten } from "./words.js";
/** @import { Picture } from "./picture.js" */
/** @import { Player } from "./player.js" */

const ZOOM_STEP = 1.6;

/**
 * Tells whether the focused control has its own use for a key.
 * @param {KeyboardEvent} event
 */
function belongsToControl({ target, key }) {
  if (target instanceof HTMLSelectElement) return true;
  if (target instanceof HTMLInputElement) return target.type !== "range";
  return key === " " && target instanceof HTMLElement && target.matches("button, summary");
}

/**
 * Wires up buttons and keys. A button's `data-key` names the key that does the same.
 * @param {Player} player
 * @param {Picture} picture
 */
export function connectControls(player, picture) {
  const layoutChoice = find("layout", HTMLSelectElement);
  const nodeChoice = find("node-choice", HTMLSelectElement);
  const speedChoice = find("speed", HTMLSelectElement);
  const order = picture.levels.flat();
  const selectNext = (/** @type {1 | -1} */ direction) => {
    const from =
      player.selected === undefined ? Math.min(0, -direction) : order.indexOf(player.selected);
    player.select(order.at((from + direction) % order.length));
  };
  const arrange = (/** @type {boolean} */ byPositions) => {
    picture.arrange(byPositions);
    layoutChoice.value = picture.byPositions ? "positions" : "levels";
  };

  /** @type {Record<string, (() => void) | undefined>} */
  const actions = {
    " ": () => player.togglePlay(),
    ArrowLeft: () => player.step(-1),
    ArrowRight: () => player.step(1),
    "Shift+ArrowLeft": () => player.goTo(player.round - 1),
    "Shift+ArrowRight": () => player.goTo(player.round + 1),
    PageUp: () => player.stepStage(-1),
    PageDown: () => player.stepStage(1),
    Home: () => player.goTo(1),
    End: () => player.goTo(player.lastRound),
    n: () => selectNext(1),
    p: () => selectNext(-1),
    ",": () => player.stepAtNode(-1),
    ".": () => player.stepAtNode(1),
    Escape: () => player.select(undefined),
    l: () => arrange(!picture.byPositions),
    "+": () => picture.zoomBy(ZOOM_STEP),
    "=": () => picture.zoomBy(ZOOM_STEP),
    "-": () => picture.zoomBy(1 / ZOOM_STEP),
    0: () => picture.fit(),
  };

  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || belongsToControl(event)) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const action = (event.shiftKey && actions[`Shift+${key}`]) || actions[key];
    if (action) {
      event.preventDefault();
      action();
    }
  });
  for (const control of document.querySelectorAll("button[data-key]")) {
    control.addEventListener("click", () => actions[control.getAttribute("data-key") ?? ""]?.());
  }

  layoutChoice.hidden = !picture.hasPositions;
  layoutChoice.addEventListener("change", () => arrange(layoutChoice.value === "positions"));
  nodeChoice.append(
    ...player.data.nodes.map(({ name }, v) => new Option(shorten(name, 30), String(v))),
  );
  nodeChoice.addEventListener("change", () => player.select(Number.parseInt(nodeChoice.value)));
  speedChoice.addEventListener("change", () => (player.speed = Number(speedChoice.value)));
}
