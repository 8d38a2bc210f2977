import { expect, test } from "./app.js";

test("a typed formula runs, names its faults by line, and survives a reload", async ({
  app,
  page,
}) => {
  await app.open();
  await app.button("Programs").click();
  await app.list("Kind of program").selectOption("Formula");
  await expect(app.region("Tree of partial solutions")).toBeVisible();
  await expect(app.region("Terms").locator("text")).toHaveCount(7);
  await expect(app.region("Program")).toContainText(/path time\s\d+.*period\s\d+.*capacity\s\d+/);
  await app.button("Edit").click();
  await app.field("Program").fill("p dnf 3 2\n1 -2 0\n2 y 0");
  await expect(app.alert).toContainText('line 3: "y" is not');
  await app.field("Program").fill("p dnf 3 2\n1 -2 0\n2 3 0");
  await page.keyboard.press("Escape");
  await page.keyboard.press("End");
  await expect(app.outputs).toHaveText(["011", "100", "101", "111"]);
  await expect(page).toHaveURL(/#data=.*tick=\d+$/);
  await page.reload();
  await expect(app.outputs).toHaveText(["011", "100", "101", "111"]);
  await app.button("Playground").click();
  await expect(app.pattern).toHaveValue("x31 .32 x");
});

test("each lane has its own registers, and a copy's turn from shared to copied", async ({
  app,
  page,
}) => {
  await app.open("example=subsets&lane=3&tick=56");
  const registers = page.getByRole("group", { name: "Registers" });
  await expect(registers).toContainText("M[3]");
  await expect(registers).toContainText("shared");
  await page.keyboard.press("End");
  await expect(registers).not.toContainText("shared");
  await app.list("Simulation").selectOption("0");
  await expect(registers).toContainText("M[0]");
});

test("the Gray counter flips one bit at a time", async ({ app, page }) => {
  await app.open("example=subsets&pane=counter&count=3");
  await app.button("Increment").click();
  await expect(page.getByRole("row").last().getByRole("cell")).toHaveText([
    "110",
    "[1, 2]",
    "even",
    "2",
  ]);
});

test("an endless loop can be edited while it is recorded, and is cut short", async ({ app }) => {
  await app.open("example=scattered&pane=edit");
  await app.field("Program").fill("OUTPUT r0 r0\nidle: JUMP idle");
  await expect(app.page.getByRole("progressbar")).toBeVisible();
  await app.field("Program").fill("OUTPUT r0 r0\nSET r0 -1\nSET [r0] 1");
  await expect(app.region("Program")).toContainText("line 3, step 3: bad address");
  await app.field("Program").fill("OUTPUT r0 r0\nidle: JUMP idle");
  await expect(app.page.getByRole("note")).toContainText("Cut short", { timeout: 60_000 });
});

test("a machine can be stepped to a fault before its first output", async ({ app, page }) => {
  await app.open();
  await app.openFile("bad.ram", "ADD r0 0 -1\nADD r1 5 0\nADD [r0] 1 0\nOUTPUT r0 r0");
  const registers = page.getByRole("group", { name: "Registers" });
  await app.button("Next instruction").click();
  await app.button("Next instruction").click();
  await expect(registers).toContainText("By itself, after 2 steps");
  await app.button("Back to the run").click();
  await app.button("Step").click();
  await expect(registers).toContainText("after 3 steps, halted by the fault");
});

test("the machine's notes count what its picture shows", async ({ app, page }) => {
  await app.open("example=subsets&pane=machine&lane=3&tick=56");
  const dashed = await page.locator(".memory .shared").count();
  await expect(page.locator(".machine")).toContainText(`The ${dashed} dashed registers`);
  await app.open("example=ram-burst&scheme=direct&pace=1&tick=20");
  await expect(page.locator(".machine")).toContainText(/M at step 20, after 1\d instructions/);
});
