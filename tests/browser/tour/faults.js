// Runs in the page. What a lecturer would see to be wrong with it, a sentence for each fault.
import {
  canBeSeen,
  encloses,
  isShown,
  lookAfresh,
  overlap,
  SLACK,
  screen,
  stickyAround,
  unclipped,
} from "./boxes.js";
import { linesOfText, widthWantedBy } from "./ink.js";

const CONTROLS = "button, select, input, textarea, a[href], [role=slider]";
const PANELS = ".card, .transport, header";

// In pixels. The lowest picture is the overview under a zoomed stage.
const LOWEST_PICTURE = 16;
// A picture without room is drawn smaller, so its type tells when it has too little.
const SMALLEST_TYPE = 9;

const shown = (selector) => [...document.querySelectorAll(selector)].filter(isShown);
const quoted = (text) => `"${text.trim().slice(0, 40)}"`;

const nameOf = (element) =>
  quoted(
    element.ariaLabel ??
      element.labels?.[0]?.textContent ??
      (element.matches(CONTROLS) ? element.textContent : element.className || element.localName),
  );

// In pixels on the screen.
const typeSizeOf = (text) =>
  Number.parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;

function* pictures() {
  for (const picture of shown(".picture")) {
    const name = nameOf(picture.closest(PANELS) ?? picture);
    const scene = picture.querySelector("svg");
    const box = scene?.getBoundingClientRect();
    const texts = [...picture.querySelectorAll("text")];
    if (!scene?.querySelector("path")) {
      yield `blank picture in ${name}`;
    } else if (Math.min(box.width, box.height) < LOWEST_PICTURE) {
      yield `picture without height in ${name}`;
    } else if (!canBeSeen(box, picture)) {
      yield `cut picture in ${name}`;
    } else if (texts.length > 0 && texts.every((text) => typeSizeOf(text) < SMALLEST_TYPE)) {
      yield `picture too small to read in ${name}`;
    }
  }
}

function* emptyPanels(lines) {
  for (const card of shown(".card")) {
    const isContent = ({ element }) => card.contains(element) && !element.closest(".card-head");
    if (!lines.some(isContent)) yield `empty panel ${nameOf(card)}`;
  }
}

function* cutText(lines) {
  const panels = shown(PANELS).map((panel) => [
    panel,
    unclipped(panel.getBoundingClientRect(), panel.parentElement),
  ]);
  for (const { element, text, box, seen, sticky } of lines) {
    const button = element.closest("button");
    const [other] =
      panels.find(
        ([panel, bounds]) =>
          overlap(bounds, seen) && !panel.contains(element) && stickyAround(panel) === sticky,
      ) ?? [];
    if (!canBeSeen(box, element)) {
      yield `cut text ${quoted(text)}`;
    } else if (button && !encloses(button.getBoundingClientRect(), box)) {
      yield `text ${quoted(text)} sticks out of its button`;
    } else if (other) {
      yield `text ${quoted(text)} runs into ${nameOf(other)}`;
    }
  }
  for (const list of shown("select")) {
    if (widthWantedBy(list) > list.getBoundingClientRect().width + SLACK) {
      yield `cut choice ${quoted(list.selectedOptions[0].text)}`;
    }
  }
}

function* overprintedText(lines) {
  // The parts of one label or formula are set by the font's own rules.
  const wholes = lines.map(({ node, element }) => element.closest("text, math") ?? node);
  for (const [index, one] of lines.entries()) {
    for (let earlier = 0; earlier < index; earlier++) {
      const other = lines[earlier];
      const related = wholes[index] === wholes[earlier];
      if (!related && one.sticky === other.sticky && overlap(one.seen, other.seen)) {
        yield `text ${quoted(one.text)} overprints ${quoted(other.text)}`;
      }
    }
  }
}

function isOnTop(control) {
  const [{ x, y, width, height }] = control.getClientRects();
  return control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

function isOnTopOnceScrolledTo(control) {
  const scrolled = [];
  for (let outer = control.parentElement; outer; outer = outer.parentElement) {
    scrolled.push([outer, outer.scrollLeft, outer.scrollTop]);
  }
  control.scrollIntoView({ block: "center", inline: "center" });
  const reached = isOnTop(control);
  for (const [outer, left, top] of scrolled) outer.scrollTo(left, top);
  return reached;
}

function* controls(pageMayScroll) {
  for (const control of shown(CONTROLS)) {
    const box = control.getBoundingClientRect();
    const part = unclipped(box, control.parentElement);
    const belowTheFold = part.bottom > Math.max(part.top, screen().bottom + SLACK);
    if (!canBeSeen(box, control.parentElement) || (belowTheFold && !pageMayScroll)) {
      yield `control ${nameOf(control)} is off the screen`;
    } else if (!isOnTop(control) && !isOnTopOnceScrolledTo(control)) {
      yield `control ${nameOf(control)} is covered`;
    }
  }
}

export function faults({ pageMayScroll = false } = {}) {
  lookAfresh();
  const lines = linesOfText().map((line) => ({
    ...line,
    seen: unclipped(line.box, line.element),
    sticky: stickyAround(line.element),
  }));
  return [
    ...new Set([
      ...pictures(),
      ...emptyPanels(lines),
      ...cutText(lines),
      ...overprintedText(lines),
      ...controls(pageMayScroll),
    ]),
  ];
}
