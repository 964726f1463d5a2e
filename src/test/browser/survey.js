// Not a test: node survey.js PAGE.html[#round=R&node=V] [PICTURE.png]
// prints how fast a page opens and steps, and can take its picture for the docs.
import { pathToFileURL } from "node:url";
import { launch } from "./browser.js";

const PLACES = 200;

const [address, picture] = process.argv.slice(2);
const [file, hash = ""] = address.split("#");
const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 900 }, offline: true });
  const start = performance.now();
  await page.goto(`${pathToFileURL(file)}#${hash}`);
  await page.waitForSelector("#viewer");
  const opening = performance.now() - start;
  if (picture) await page.screenshot({ path: picture });

  const frames = await page.evaluate(async (places) => {
    const slider = /** @type {HTMLInputElement} */ (document.getElementById("slider"));
    const times = [];
    for (let place = 1; place <= places; place++) {
      const before = performance.now();
      slider.valueAsNumber = Math.ceil((place / places) * Number(slider.max));
      slider.dispatchEvent(new Event("input"));
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - before);
    }
    return times.sort((a, b) => a - b);
  }, PLACES);
  const [median, slowest] = [frames[PLACES / 2], frames[PLACES - 1]].map(Math.round);
  console.log(`opens in ${Math.round(opening)} ms; a step takes ${median} ms, at most ${slowest}`);
} finally {
  await browser.close();
}
