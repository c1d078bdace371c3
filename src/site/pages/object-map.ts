import type { FormatObject } from "../../format/format.js";
import { objectsIn } from "../../spec/field-type.js";
import { fragmentLink, type Html, html } from "../render/html.js";
import { layOutMap, type Point, type Size } from "./map-layout.js";

const characterWidth = 7.2;
const lineHeight = 15;
const padding = 9;
const longestLine = 13;

/** Past this, a map is a tangle. */
const mostBoxes = 60;

interface Box {
  name: string;
  anchor: string;
  title: string;
  lines: string[];
  isReference: boolean;
  /** The names of the objects that it holds. */
  holds: string[];
}

/** Most releases leave the map as it was. */
let lastDrawn: { key: string; map: Html } | undefined;

export function shortTitle({ title }: FormatObject): string {
  return title.replace(/\s+Object$/, "");
}

/** Which object holds which, as SVG in which each box is a link. */
export function renderObjectMap(objects: readonly FormatObject[]): Html {
  const boxes = nearestToRoot(toBoxes(objects));
  const key = JSON.stringify([boxes, objects.length]);
  if (lastDrawn?.key !== key) {
    lastDrawn = { key, map: draw(boxes, objects.length) };
  }
  return lastDrawn.map;
}

function toBoxes(objects: readonly FormatObject[]): Box[] {
  // Nearly everything can hold a reference, so those arrows would only hide the others.
  const references = objects.filter(({ kind }) => kind === "reference").map(({ name }) => name);
  return objects.map((object) => {
    const held = new Set(
      [...object.fields, ...object.patternedFields].flatMap(({ type }) => objectsIn(type)),
    );
    return {
      name: object.name,
      anchor: object.anchor,
      title: object.title,
      lines: wrap(shortTitle(object)),
      isReference: object.kind === "reference",
      holds: [...held].filter((name) => name !== object.name && !references.includes(name)),
    };
  });
}

function nearestToRoot(boxes: Box[]): Box[] {
  const byName = new Map(boxes.map((box) => [box.name, box]));
  const reached = new Set(boxes.slice(0, 1));
  for (const box of reached) {
    for (const held of box.holds.flatMap((name) => byName.get(name) ?? [])) {
      reached.add(held);
    }
  }
  return [...new Set([...reached, ...boxes])].slice(0, mostBoxes);
}

function wrap(title: string): string[] {
  const space = title.lastIndexOf(" ");
  return title.length > longestLine && space > 0 ? [title.slice(0, space), title.slice(space + 1)] : [title];
}

function sizeOf({ lines }: Box): Size {
  const longest = Math.max(longestLine, ...lines.map(({ length }) => length));
  return {
    width: Math.round(longest * characterWidth + padding * 2),
    height: lines.length * lineHeight + padding * 2,
  };
}

function draw(boxes: Box[], objectCount: number): Html {
  const indexes = new Map(boxes.map(({ name }, index) => [name, index]));
  const graph = boxes.map((box) => ({
    ...sizeOf(box),
    targets: box.holds.flatMap((held) => indexes.get(held) ?? []),
  }));
  const { width, height, boxes: placed } = layOutMap(graph);
  const groups = placed.map(({ centre, arrows }, index) => {
    const box = boxes[index];
    return html`<g>${arrows.map(drawArrow)}${box && drawBox(box, centre)}</g>`;
  });
  const svg = html`<svg viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" style="--width: ${width}px" role="group" aria-label="Map of the objects">${groups}</svg>`;
  return html`<figure class="map"><div tabindex="0">${svg}</div><figcaption>${caption(boxes, objectCount)}</figcaption></figure>`;
}

function caption(boxes: Box[], objectCount: number): Html {
  const extent = boxes.length < objectCount && `These are the ${boxes.length} objects nearest to the root. `;
  const references =
    boxes.some(({ isReference }) => isReference) && " The dashed one can stand in for others.";
  return html`${extent}An arrow leads from an object to one that it can hold.${references}`;
}

function drawArrow(points: Point[]): Html {
  const steps = points.map(({ x, y }, index) => {
    const previous = points[index - 1];
    const middle = previous && Math.round((previous.x + x) / 2);
    return previous ? `C${middle} ${previous.y} ${middle} ${y} ${x} ${y}` : `M${x} ${y}`;
  });
  const back = (points.at(-1)?.x ?? 0) > (points[0]?.x ?? 0) ? -5 : 5;
  return html`<path d="${steps.join("")}m${back} -3l${-back} 3l${back} 3"/>`;
}

function drawBox(box: Box, centre: Point): Html {
  const { width, height } = sizeOf(box);
  const left = Math.round(centre.x - width / 2);
  const top = Math.round(centre.y - height / 2);
  const lines = box.lines.map(
    (line, index) =>
      html`<text x="${left + width / 2}" y="${top + padding + (index + 1) * lineHeight - 3}">${line} </text>`,
  );
  const dashed = box.isReference && html` stroke-dasharray="4 3"`;
  return html`<a href="${fragmentLink(box.anchor)}" aria-label="${box.title}"><rect x="${left}" y="${top}" width="${width}" height="${height}" rx="6"${dashed}/>${lines}</a>`;
}
