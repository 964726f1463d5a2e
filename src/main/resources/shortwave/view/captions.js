import { COLOURS, FONT, paint, stroke } from "./glyphs.js";
import { shorten, spell } from "./words.js";
/** @import { Frame, Point, RunData } from "./types.d.ts" */
/** @import { Pen } from "./glyphs.js" */

const LETTER_WIDTH = 7.5;
const LINE_HEIGHT = 14;
const MOST_LETTERS = 24;
const MOST_BUBBLES = 30;
/** If fewer names fit, the odd ones that do would only distract. */
const LEAST_SHARE_NAMED = 0.6;

/** The text in the picture: names, what nodes have learnt, and messages. */
export class Captions {
  /**
   * @param {RunData} data
   * @param {Point[]} points
   * @param {number} radius
   * @param {Point} corner the lower right one of the picture
   */
  constructor(data, points, radius, corner) {
    this.data = data;
    this.points = points;
    this.radius = radius;
    this.corner = corner;
    const visible = [...points.keys()].filter((v) => this.#isVisible(v));
    const fitting = visible
      .map((v) => ({
        node: v,
        letters: this.#lettersBeside(v, visible, 1),
        noteLetters: this.#lettersBeside(v, visible, 2),
      }))
      .filter(({ node, letters }) => letters >= Math.min(4, data.nodes[node].name.length));
    this.named = fitting.length >= LEAST_SHARE_NAMED * visible.length ? fitting : [];
  }

  /** @param {number} v */
  #isVisible(v) {
    const { x, y } = this.points[v];
    return x >= 0 && x <= this.corner.x && y >= 0 && y <= this.corner.y;
  }

  /**
   * Counts the letters that fit between a node and the next.
   * @param {number} v
   * @param {number[]} others
   * @param {number} lines
   */
  #lettersBeside(v, others, lines) {
    const { x, y } = this.points[v];
    const clearance = Math.max(lines * LINE_HEIGHT, (lines * LINE_HEIGHT) / 2 + this.radius);
    let end = this.corner.x;
    for (const u of others) {
      const other = this.points[u];
      if (u !== v && other.x >= x && Math.abs(other.y - y) < clearance) {
        end = Math.min(end, other.x - 1.3 * this.radius);
      }
    }
    return Math.min(MOST_LETTERS, Math.floor((end - x - 1.3 * this.radius - 3) / LETTER_WIDTH));
  }

  /** @param {Pen} pen @param {Frame} frame */
  draw(pen, { air, round, selected }) {
    pen.font = `12px ${FONT}`;
    pen.textBaseline = "middle";
    for (const { node, letters, noteLetters } of this.named) {
      if (node !== selected) this.#caption(pen, node, round, letters, noteLetters, false);
    }
    if (selected !== undefined) this.#caption(pen, selected, round, MOST_LETTERS, Infinity, true);
    const spoken = [...air.sent].filter(([v, { kind }]) => kind !== "pulse" && this.#isVisible(v));
    if (spoken.length > MOST_BUBBLES) return;
    pen.font = `600 12px ${FONT}`;
    for (const [v, message] of spoken) this.#bubble(pen, this.points[v], spell(message));
  }

  /**
   * Returns a node's output, or else the fact that the guide singles out.
   * @param {number} v
   * @param {number} round
   */
  #note(v, round) {
    const { facts, output } = this.data.nodes[v];
    if (output && output.round <= round) {
      const right = output.value === this.data.truth;
      return { text: `${right ? "→" : "✗"}${output.value}`, right };
    }
    const badge = this.data.guide?.badge;
    const fact = facts.findLast((each) => each.name === badge?.fact && each.round <= round);
    return fact && { text: `${badge?.symbol}=${fact.value}`, right: true };
  }

  /**
   * @param {Pen} pen
   * @param {number} v
   * @param {number} round
   * @param {number} letters
   * @param {number} noteLetters
   * @param {boolean} selected
   */
  #caption(pen, v, round, letters, noteLetters, selected) {
    const { x, y } = this.points[v];
    const left = x + (selected ? 1.75 * this.radius + 6 : 1.3 * this.radius + 3);
    const name = shorten(this.data.nodes[v].name, letters);
    const note = this.#note(v, round);
    const noted = note && note.text.length <= noteLetters;
    const colour = selected ? COLOURS.selected : COLOURS.ink;
    write(pen, name, { x: left, y: noted ? y - LINE_HEIGHT / 2 : y }, colour);
    if (noted) {
      const noteColour = note.right ? COLOURS.output : COLOURS.collision;
      write(pen, note.text, { x: left, y: y + LINE_HEIGHT / 2 }, noteColour);
    }
  }

  /** @param {Pen} pen @param {Point} at @param {string} text */
  #bubble(pen, { x, y }, text) {
    const width = pen.measureText(text).width + 12;
    const left = Math.max(1, Math.min(x - width / 2, this.corner.x - width - 1));
    const below = y + 1.3 * this.radius + 4;
    const top = below + 20 < this.corner.y ? below : y - 1.3 * this.radius - 23;
    pen.beginPath();
    pen.roundRect(left, top, width, 19, 9);
    paint(pen, COLOURS.bubble);
    stroke(pen, COLOURS.transmits, 1.2);
    pen.fillStyle = COLOURS.ink;
    pen.fillText(text, left + 6, top + 10);
  }
}

/**
 * Writes with a halo, so that edges do not cross the letters out.
 * @param {Pen} pen
 * @param {string} text
 * @param {Point} at
 * @param {string} colour
 */
function write(pen, text, { x, y }, colour) {
  pen.setLineDash([]);
  pen.strokeStyle = COLOURS.paper;
  pen.lineWidth = 3;
  pen.strokeText(text, x, y);
  pen.fillStyle = colour;
  pen.fillText(text, x, y);
}
