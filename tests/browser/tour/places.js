// Every place of the tour, read off the page at the desk, so that a new one is visited too.
// A place is a link, and the shares of its run at which to look again.
import { expect, LESSONS } from "../app.js";

const MID_RUN = 0.4;
const place = (link, ...shares) => ({ link, shares });

const choicesOf = (list) =>
  list.locator("option:enabled").evaluateAll((options) => options.map(({ value }) => value));

// What each button sets a key of the address to. The address leaves out a key's usual value.
async function linksBehind(buttons, { page }, guide, link, key) {
  const links = [];
  for (const button of await buttons.all()) {
    await guide.follow(link);
    if ((await button.getAttribute("aria-pressed")) === "true") {
      links.push(link);
      continue;
    }
    await button.dispatchEvent("click");
    await expect(page).toHaveURL(new RegExp(`[#&]${key}=`));
    links.push(`${link}&${key}=${new URLSearchParams(page.url().split("#")[1]).get(key)}`);
  }
  return links;
}

const lessons = () =>
  LESSONS.flatMap(({ id, steps }) =>
    Array.from({ length: steps }, (_, step) =>
      place(`view=lessons&lesson=${id}&step=${step + 1}`, MID_RUN),
    ),
  );

async function examples(app, guide) {
  await guide.follow("view=playground");
  const names = await choicesOf(app.list("Example"));
  return names.map((name) => place(`example=${name}`, MID_RUN, 1));
}

async function panes(app, guide) {
  await guide.follow("view=programs");
  const places = [];
  for (const name of await choicesOf(app.list("Example"))) {
    const link = `view=programs&example=${name}`;
    await guide.follow(link);
    const tabs = app.page.getByRole("group", { name: "Panes" }).getByRole("button");
    const [first = link, ...others] = await linksBehind(tabs, app, guide, link, "pane");
    places.push(place(first, MID_RUN, 1), ...others.map((other) => place(other)));
  }
  return places;
}

async function exhibits(app, guide) {
  await guide.follow("view=limits");
  const tabs = app.page.getByRole("group", { name: "Exhibits" }).getByRole("button");
  const links = await linksBehind(tabs, app, guide, "view=limits", "exhibit");
  return links.map((link) => place(link));
}

// A place for each choice of a list, which a key of the address can make too.
async function choices(app, guide, link, list, key) {
  await guide.follow(link);
  const usual = await app.list(list).inputValue();
  const others = (await choicesOf(app.list(list))).filter((choice) => choice !== usual);
  return others.map((choice) => place(`${link}&${key}=${choice}`));
}

const players = (app, guide) => choices(app, guide, "view=limits", "Player", "player");
const families = (app, guide) =>
  choices(app, guide, "view=programs&pane=growth", "Family", "family");

async function charts(app, guide) {
  const links = new Map();
  for (const example of ["queue", "proof", "rising-budget"]) {
    await guide.follow(`example=${example}`);
    for (const chart of await choicesOf(app.page.getByLabel("Chart", { exact: true }))) {
      links.set(chart, `example=${example}&chart=${chart}`);
    }
  }
  return [...links.values()].map((link) => place(link, MID_RUN));
}

// A presenter can show panels that are hidden at first. Other settings ignore `panels`.
const OTHERS = [
  place("view=start"),
  place("lesson=contents"),
  place("view=my-lecture"),
  place("view=practice&level=3&seed=4&turns=5"),
  place("view=practice&practice=queue&level=3&seed=4&turns=3"),
  place("view=practice&task=draw&level=2&seed=4"),
  place("view=compare", MID_RUN, 1),
  place("view=compare&example=half-budget&panels=table,growth,narration", MID_RUN, 1),
  place("view=compare&example=every-term&panels=toolbar,table,narration", MID_RUN),
  place("example=copies&panels=toolbar,measures,pseudocode,narration", MID_RUN),
  ...["rectangles", "knapsack", "maze", "queens"].map((name) =>
    place(`example=${name}&as-found=1`, MID_RUN, 1),
  ),
  place("view=scheme", MID_RUN),
  place("example=own-count-answer&view=compare", MID_RUN),
  place("example=by-hand&trace=1", MID_RUN),
  place("example=burst&beside=queue", MID_RUN, 1),
  place("example=queue&pin=example%3Dby-hand", MID_RUN),
  place("pattern=.x10.4x&restart=0&tiles=1", MID_RUN, 1),
  place("pattern=x31.32x&budget=2&retire=1", MID_RUN),
  place("example=burst&steps=9-24&ticks=11-60&fog=1", MID_RUN),
];

export async function everyPlace(app, guide) {
  const places = [...OTHERS];
  for (const find of [lessons, examples, charts, panes, families, exhibits, players]) {
    const found = await find(app, guide);
    expect(found.length, find.name).toBeGreaterThan(2);
    places.push(...found);
  }
  return places;
}
