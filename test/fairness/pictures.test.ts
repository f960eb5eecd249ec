import { createCanvas, loadImage } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { heatmapPng } from "../../src/views/pictures/heatmap.js";
import { histogramPng } from "../../src/views/pictures/histogram.js";

/** The share of a picture's pixels that pass a test. */
async function share(png, passes) {
  const image = await loadImage(Buffer.from(png));
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  let passed = 0;
  for (let n = 0; n < data.length; n += 4) passed += Number(passes(data[n], data[n + 1], data[n + 2]));
  return passed / (data.length / 4);
}

test.each([2, 8, 72])("a heatmap of %i teams is pale when fair, and coloured when not", async (teams) => {
  const coloured = async (chance) => {
    const matrix = range(0, teams).map((place) => range(0, teams).map((team) => chance(place, team)));
    return share(await heatmapPng([{ title: "wcs", matrix }]), (red, _, blue) => Math.abs(red - blue) > 60);
  };
  expect(await coloured(() => 1 / teams)).toBeLessThan(0.02);
  expect(await coloured((place, team) => Number(place === team))).toBeGreaterThan(0.5);
});

test.each([[[12]], [[-4.2, 0, 3, 3.5, 61]]])("a histogram of %j has bars", async (values) => {
  const mint = (red, green, blue) => red === 0xcd && green === 0xeb && blue === 0xd7;
  expect(await share(await histogramPng("Differentials", values), mint)).toBeGreaterThan(0.01);
});
