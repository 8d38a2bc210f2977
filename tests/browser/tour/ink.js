// Runs in the page. Where the letters are, as the browser has set them.
import { isShown } from "./boxes.js";

const pen = new OffscreenCanvas(1, 1).getContext("2d");

// Small type is measured in whole pixels, so all type is measured large.
const LARGE = 100;

const measured = new Map();

function measure(text, { fontStyle, fontWeight, fontFamily, textTransform }) {
  const font = `${fontStyle} ${fontWeight} ${LARGE}px ${fontFamily}`;
  const letters = textTransform === "uppercase" ? text.toUpperCase() : text;
  if (!measured.has(font + letters)) {
    pen.font = font;
    measured.set(font + letters, pen.measureText(letters));
  }
  return measured.get(font + letters);
}

// A line's box is as high as its font, and boxes overlap in any tight paragraph. The ink is less.
function linesOf(node) {
  const [element, text] = [node.parentElement, node.data.trim()];
  const metrics = measure(text, getComputedStyle(element));
  const height = metrics.fontBoundingBoxAscent + metrics.fontBoundingBoxDescent;
  const above = (metrics.fontBoundingBoxAscent - metrics.actualBoundingBoxAscent) / height;
  const below = (metrics.fontBoundingBoxDescent - metrics.actualBoundingBoxDescent) / height;
  const range = new Range();
  range.setStart(node, node.data.indexOf(text));
  range.setEnd(node, range.startOffset + text.length);
  // In a formula, the browser has already fitted each sign's box to its ink.
  const inks =
    element instanceof MathMLElement
      ? [element.getBoundingClientRect()]
      : [...range.getClientRects()].map(({ left, right, top, bottom, height }) => ({
          left,
          right,
          top: top + above * height,
          bottom: bottom - below * height,
        }));
  return inks.filter((box) => box.right > box.left).map((box) => ({ node, element, text, box }));
}

// Every line of every text on show, in HTML, SVG and MathML.
export function linesOfText() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const lines = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node.data.trim() && isShown(node.parentElement)) lines.push(...linesOf(node));
  }
  return lines;
}

// The width that a closed list needs for its choice. The browser tells no box for that text.
export function widthWantedBy(list) {
  const twin = list.cloneNode(false);
  twin.append(new Option(list.selectedOptions[0]?.text));
  Object.assign(twin.style, { position: "fixed", width: "auto", minWidth: 0, maxWidth: "none" });
  list.after(twin);
  const { width } = twin.getBoundingClientRect();
  twin.remove();
  return width;
}
