import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";

const vectors = JSON.parse(readFileSync("tests/fixtures/vectors.json", "utf8"));
const grouped = (number) => number.toLocaleString("en-US");

function linkTo({ steps, scheme, options }) {
  const pattern = steps.map((step, index) => `.${step - (steps[index - 1] ?? 0) - 1}x`).join("");
  const settings = Object.entries(options).map(
    ([name, value]) => `&${name.replace("_", "-")}=${Array.isArray(value) ? value : Number(value)}`,
  );
  return `pattern=${pattern}&scheme=${scheme}${settings.join("")}`;
}

for (const scheme of new Set(vectors.map((vector) => vector.scheme))) {
  test(`${scheme} gives its reference results in the browser`, async ({ app, page }) => {
    const cases = vectors.filter((vector) => vector.scheme === scheme);
    await app.open();
    await app.button("Settings").click();
    for (const vector of cases) {
      const { ticks, outputs, held, bound } = vector.result;
      await page.goto(`./#${linkTo(vector)}&tick=end`);
      await expect(page).toHaveURL(new RegExp(`tick=${ticks}$`));
      const [told, promise] =
        bound === null
          ? [app.measures, /No bound/]
          : [app.region("This run"), new RegExp(`(at most|bound of) ${grouped(bound)}\\b`)];
      await expect(told).toContainText(promise);
      await expect(app.measures.getByText("Guarantee breaks")).toHaveCount(held ? 0 : 1);
      await expect(app.region("This run")).toContainText(`outputs ${grouped(outputs.length)} of`);
    }

    const long = cases
      .filter(({ result }) => result.outputs.length <= 16)
      .toSorted((a, b) => b.steps.length - a.steps.length)[0];
    await app.open(linkTo(long));
    for (const [tick, rank] of long.result.outputs) {
      await app.button("Next output").click();
      await expect(app.tick).toHaveValue(String(tick));
      await expect(app.narration).toContainText(new RegExp(`solution ${rank}\\b`));
    }
    await expect(app.outputs.last()).toHaveText(String(long.result.outputs.at(-1)[1]));
  });
}

test("a setting breaks the guarantee, says why, and can be reset", async ({ app }) => {
  await app.open("pattern=x63.64x");
  await app.button("Settings").click();
  await expect(app.field("Delay bound")).toHaveAttribute("placeholder", "2");
  await app.field("Delay bound").fill("1");
  await expect(app.findings).toContainText(
    "Solution 64 is lost. d = 1 is below the amortized delay 2, reached at solution 64.",
  );
  await app.findings.getByRole("button", { name: "Go to tick" }).click();
  await expect(app.narration).toContainText("1 solution lost");
  await app.button("auto 2").click();
  await expect(app.measures).toContainText("Guarantee holds");
});

test("a setting out of range gets a message, and the run stays", async ({ app }) => {
  await app.open("tick=19");
  await app.button("Settings").click();
  for (const [name, text, message] of [
    ["Budget", "0", "budget must be a whole number from 1"],
    ["Ratio", "1", "ratio must be a whole number from 2"],
    ["Top", "many", 'not "many"'],
    ["Budget", "9007199254740992", "the limit is 9,007,199,254,740,992 ticks"],
  ]) {
    await app.field(name).fill(text);
    await expect(app.alert).toContainText(message);
    await expect(app.outputs).toHaveText(["3"]);
  }
});

test("tiles show where half the budget stops short", async ({ app }) => {
  await app.open("example=proof&tick=end");
  await expect(app.region("Timeline")).toContainText("solution 3");
  await expect(app.region("Timeline")).not.toContainText("unpaid");
  await app.button("Settings").click();
  await app.field("Budget").fill("2");
  await expect(app.region("Timeline")).toContainText("unpaid");
  await app.fromViewMenu("Tiles");
  await expect(app.region("Timeline")).not.toContainText("paid");
});

test("the fog, the charts and the process's switches change the stage", async ({ app, page }) => {
  await app.open("example=three-delays&tick=5");
  await expect(app.region("Staircase")).toContainText("amortized 5");
  await app.fromViewMenu("Fog");
  await expect(app.region("Timeline")).toContainText("no simulation has been here");
  await app.inViewMenu(() => app.list("Chart").selectOption("order"));
  await expect(app.region("Order")).toBeVisible();
  await app.button("Settings").click();
  await page.getByRole("checkbox", { name: "Pace" }).check();
  await expect(app.region("Timeline")).toContainText("before");
  await expect(page.getByText("16 solutions in 53 steps")).toBeVisible();
});

test("Compare races the chosen schemes and tables them all @firefox", async ({ app, page }) => {
  await app.open("pattern=x31.32x");
  await app.button("Compare").click();
  await expect(page.getByRole("rowheader")).toHaveText(["Direct", "Queue", "Geometric"]);
  await app.button("All schemes").click();
  const row = (name) =>
    page.getByRole("row").filter({ has: page.getByRole("checkbox", { name, exact: true }) });
  await expect(row("Queue").getByRole("cell")).toHaveText([
    "2",
    "2",
    "16",
    "1",
    "65",
    "kept",
    "delay",
  ]);
  await expect(page.getByRole("row")).toHaveCount(9);
  await expect(app.region("Solutions buffered")).toContainText("2,048");

  await row("Geometric, dynamic").getByRole("checkbox").check();
  await row("Queue").getByRole("checkbox").uncheck();
  await page.keyboard.press("End");
  await expect(app.narration).toHaveText(
    "The longest wait so far is 13 ticks under Geometric, dynamic, and 33 under Direct.",
  );
  await expect(page).toHaveURL(/race=direct,geometric,geometric-dynamic&view=compare&tick=305$/);
});

test("Compare races the playground's own run, and a slow one flattens no other", async ({
  app,
  page,
}) => {
  await app.open("example=burst&view=compare&tick=end");
  await expect(page.getByRole("rowheader")).toHaveText(["Direct", "Queue", "Geometric, as set"]);
  await expect(app.region("Output stream")).toContainText(/peak 16 buffered.*peak 6 simulations/);
  await expect(app.region("Output stream")).not.toContainText("squeezed");
  await app.open("example=burst&size=4096&retire=0&view=compare");
  await expect(app.region("Output stream")).toContainText("squeezed");
});

test("the advice is about the rows on show", async ({ app }) => {
  await app.open("example=pace&view=compare");
  await expect(app.region("Advice").locator("p")).toHaveText([
    /^Queue, as set cuts the longest wait from 17 ticks to 4 ticks/,
    /^Geometric leaves the longest wait at 17 ticks/,
    /^Choose Queue, as set/,
  ]);
  await app.button("All schemes").click();
  await expect(app.region("Advice")).toContainText("Geometric, dynamic cuts");
});

test("Compare leads to the search for the worst process", async ({ app, page }) => {
  await app.open("pattern=x3.4x&view=compare");
  await app.button("Find the worst").click();
  await app.field("Solutions, at most").fill("8");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toContainText("is 14, against a bound of 16.");
});
