import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { expect, test } from "./app.js";

// The width and height of each page that the browser prints, in millimetres.
async function pages(page) {
  const pdf = (await page.pdf({ format: "A4", preferCSSPageSize: true })).toString("latin1");
  const boxes = [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)];
  return boxes.map((box) => box.slice(1).map((points) => Math.round((points * 25.4) / 72)));
}

const written = (...args) =>
  execFileSync("target/debug/evenpace", ["handout", ...args], { maxBuffer: 1e8 }).toString();

test("the lecture prints as slides, one to a page, without notes", async ({ app, page }) => {
  await app.open("lesson=lecture&handout=1");
  await page.getByRole("checkbox", { name: "As slides" }).check();
  await expect(page).toHaveURL(/slides=1/);
  const slides = await page.locator(".deck > section").count();
  expect(slides).toBeGreaterThan(20);
  expect(await pages(page)).toEqual(Array(slides).fill([288, 162]));
  await expect(app.region("Handout")).not.toContainText("Minute");
  expect((await app.download("Save as HTML")).name).toBe("slides.html");
});

test("each step of the course fits its slide, and one page of a handout", async ({ page }) => {
  for (const file of readdirSync("www/lessons")) {
    await page.setContent(written(`www/lessons/${file}`, "--slides", "--answers"));
    expect((await pages(page)).length, file).toBe(await page.locator("section").count());
    await page.setContent(written(`www/lessons/${file}`, "--answers"));
    const heights = await page.locator("section").evaluateAll((steps) => {
      const isKeptWhole = (step) => getComputedStyle(step).breakInside === "avoid";
      return steps.map((step) => (isKeptWhole(step) ? (step.offsetHeight * 25.4) / 96 : Infinity));
    });
    expect(Math.max(...heights), file).toBeLessThan(297 - 2 * 18);
  }
});

test("a long slide shrinks to its page", async ({ page }) => {
  const sentence = "A lecturer writes long sentences about $Z_j$ and the WAIT between solutions. ";
  const steps = [
    `- ${sentence.repeat(2)}\n`.repeat(9),
    `${sentence.repeat(4)}\n\n`.repeat(15),
    `\`\`\`\n${"for solution in solutions: print(solution)\n".repeat(45)}\`\`\``,
    `| A | B |\n| - | - |\n${`| ${sentence} | $\\frac{a}{b}$ |\n`.repeat(20)}`,
    "$$\\sum_{k=1}^n \\frac{T(k)}{k}$$\n\n".repeat(9),
    `${sentence.repeat(14)}\n\`\`\`stage\nlink: example=burst&trace=1&blank=1\n\`\`\``,
    `${sentence}\n\`\`\`stage\nlink: view=limits&exhibit=counting\n\`\`\``,
  ];
  const file = test.info().outputPath("long.md");
  writeFileSync(file, `# Long\n${steps.map((step) => `## A step\n${step}\n`).join("\n")}`);
  await page.setContent(written(file, "--slides"));
  expect(await pages(page)).toHaveLength(steps.length);
});
