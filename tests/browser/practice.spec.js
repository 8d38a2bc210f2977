import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";

// The variant of "Student 7" has solutions at steps 2, 7, 16 and 24, and turns of 12 moves.
const HOMEWORK = JSON.parse(readFileSync("tests/fixtures/homework-1/student-7.homework.json"));

async function move(app, { simulation, stop, output }) {
  await app.button(`M[${simulation}]`).click();
  await app.field("Stops at step").fill(String(stop));
  await app.button(output ? "Output" : "No output").click();
}

test("a move is made on the stage, and a wrong one is put right @firefox", async ({
  app,
  page,
}) => {
  await app.open("lesson=contents");
  await app.button("Be the scheduler").click();
  await expect(page).toHaveURL(/view=practice.*seed=\d+/);
  await app.open("view=practice&level=2&seed=4");
  const middleOf = async (text) => {
    const box = await app.region("Timeline").getByText(text, { exact: true }).boundingBox();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  };
  await page.mouse.click((await middleOf("10")).x, (await middleOf("M[3]")).y);
  await expect(app.field("Stops at step")).toHaveValue("10");
  await app.button("No output").click();
  const yours = page.getByRole("group", { name: "Your move" });
  await expect(yours).toContainText("its 6 moves, which take it from step 0 to step 6");
  await expect(app.region("Timeline")).toContainText("at 6");
  await move(app, { simulation: 2, stop: 6, output: false });
  await expect(yours).toContainText("✓ Turn 2");
  await expect(page).toHaveURL(/turns=2&slips=1$/);
});

test("homework is set, done without feedback, handed in and marked", async ({ app, page }) => {
  await app.open("lesson=contents");
  await app.button("Set homework").click();
  await app.field("Title").fill("Week 3");
  await expect(page.getByRole("dialog")).toContainText("not a determined cheat");
  await expect(app.field("Link")).toHaveValue(/Week\+3/);
  await page.goto(await app.field("Link").inputValue());
  await page.reload();

  await app.field("Your name or number").fill("Student 7");
  await page.keyboard.press("Enter");
  for (const [index, own] of HOMEWORK.moves.entries()) {
    await expect(page.getByRole("main")).toContainText(`Turn ${index + 1}.`);
    await expect(page.getByRole("main")).not.toContainText(/✓|Not quite|Show the answer/);
    if (index === 3) await page.reload();
    await move(app, own);
  }
  await expect(page.getByRole("main")).toContainText("That was the last");
  const { name, bytes } = await app.download("Save my answers");
  expect([name, JSON.parse(bytes)]).toEqual(["student-7.homework.json", HOMEWORK]);

  await app.open();
  const files = [
    ["cut.json", String(bytes).slice(0, 60)],
    [name, String(bytes)],
  ];
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of files) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent("body", "drop", { dataTransfer });
  const rows = app.region("Marks").getByRole("row");
  await expect(rows).toHaveText([/name/, /it is cut short/, /^Student 767turn 3: /]);
  expect(String((await app.download("Save as CSV")).bytes)).toContain("\nStudent 7,6,7,");
});
