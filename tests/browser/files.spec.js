import { expect, test } from "./app.js";

test("a step list opens, its labels stay text, and they survive a reload", async ({
  app,
  page,
}) => {
  await app.open("scheme=direct");
  await app.openFile("steps.txt", "\ufeff<b>&\r\n0\r\n\r\n *é$_ \r\n");
  await expect(
    page.getByText("Read steps.txt as a step list: 2 solutions in 4 steps."),
  ).toBeVisible();
  await page.keyboard.press("End");
  await expect(app.outputs).toHaveText(["<b>&", "*é$_"]);
  await expect(page).toHaveURL(/#data=.*tick=5$/);
  await page.reload();
  await expect(app.outputs).toHaveText(["<b>&", "*é$_"]);
});

test("a dropped file opens, and opening can be undone", async ({ app, page }) => {
  await app.open();
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["(x..)3\n"], "pattern.txt"));
    return data;
  });
  await page.dispatchEvent("main", "dragover", { dataTransfer });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByText("as a pattern: 3 solutions in 7 steps")).toBeVisible();
  await expect(app.pattern).toHaveValue("(x..)3");
  await app.button("Undo").click();
  await expect(app.pattern).toHaveValue("x31 .32 x");
});

test("an unreadable file names its line and leaves the screen", async ({ app }) => {
  await app.open("tick=19");
  await app.openFile("long.txt", `a\n\n${"b".repeat(1001)}`);
  await expect(app.alert).toContainText("long.txt: line 3: the label has 1,001 characters");
  await app.openFile("picture.png", [0x89, 0x50, 0x4e, 0x47, 0, 0]);
  await expect(app.alert).toContainText("not plain text");
  await expect(app.outputs).toHaveText(["3"]);
});
