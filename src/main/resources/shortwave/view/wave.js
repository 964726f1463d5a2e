/** @import { Stage, WaveStyle } from "./types.d.ts" */
/** @import { Trace } from "./trace.js" */

const LONGEST_CODE = 128;
const CODEWORD = /^10(?:[01]0)*11$/;

/**
 * Reads a wave off the pulses of the nodes that start it, so that the page shows what was really
 * sent. There is none unless they all send one and the same codeword.
 * @param {Trace} trace @param {Stage} stage @param {WaveStyle} style
 */
export function readWave(trace, stage, { spacing }) {
  const sources = [...trace.sent(stage.first).keys()];
  let code = "";
  while (!code.endsWith("11") && code.length < LONGEST_CODE) {
    const sent = trace.sent(stage.first + code.length * spacing);
    const pulsing = sources.filter((node) => sent.get(node)?.kind === "pulse").length;
    if (pulsing > 0 && pulsing < sources.length) return undefined;
    code += pulsing > 0 ? "1" : "0";
  }
  if (!CODEWORD.test(code)) return undefined;
  const binary = code.slice(0, -2).replace(/(.)./g, "$1");
  return { code, binary, value: BigInt(`0b${binary}`) };
}

/**
 * Finds the place in the code that a round is for; in a pipelined wave, at the source.
 * @param {Stage} stage @param {WaveStyle} style @param {number} length @param {number} round
 */
export function placeInWave(stage, { spacing, pipelined }, length, round) {
  const bits = (round - stage.first) / spacing;
  if (!Number.isInteger(bits) || (pipelined && bits >= length)) return undefined;
  return { bit: bits % length, hop: Math.floor(bits / length) + 1 };
}
