import { type Edge, Graph, layout } from "@dagrejs/dagre";
import type { FormatObject } from "../../format/format.js";
import { objectsIn } from "../../spec/field-type.js";
import { fragmentLink, type Html, html } from "../render/html.js";

const characterWidth = 7.2;
const lineHeight = 15;
const padding = 9;
const longestLine = 13;

/** Past this, a map is a tangle, and its layout takes seconds. */
const mostBoxes = 60;

interface Point {
  x: number;
  y: number;
}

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
    const held = new Set(object.fields.flatMap(({ type }) => objectsIn(type)));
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

function sizeOf({ lines }: Box): { width: number; height: number } {
  const longest = Math.max(longestLine, ...lines.map(({ length }) => length));
  return {
    width: Math.round(longest * characterWidth + padding * 2),
    height: lines.length * lineHeight + padding * 2,
  };
}

function draw(boxes: Box[], objectCount: number): Html {
  const graph = new Graph();
  graph.setGraph({ rankdir: "LR", nodesep: 14, edgesep: 8, ranksep: 58, marginx: 2, marginy: 2 });
  for (const box of boxes) {
    graph.setNode(box.name, sizeOf(box));
  }
  const arrowsFrom = ({ name, holds }: Box): Edge[] =>
    holds.filter((held) => graph.hasNode(held)).map((held) => ({ v: name, w: held }));
  for (const edge of boxes.flatMap(arrowsFrom)) {
    graph.setEdge(edge, {});
  }
  layout(graph);
  const routes = boxes.map((box) => arrowsFrom(box).map((edge) => route(graph, edge)));
  // The layout's own size leaves out arrows that pass above or below all the boxes.
  const heights = routes.flat(2).map(({ y }) => y);
  const top = Math.min(2, ...heights) - 2;
  const height = Math.ceil(Math.max(graph.graph().height, ...heights)) + 2 - top;
  const width = Math.ceil(graph.graph().width);
  const groups = boxes.map(
    (box, index) => html`<g>${routes[index]?.map(drawArrow)}${drawBox(box, graph.node(box.name))}</g>`,
  );
  const svg = html`<svg viewBox="0 ${top} ${width} ${height}" width="${width}" height="${height}" role="group" aria-label="Map of the objects">${groups}</svg>`;
  return html`<figure class="map"><div tabindex="0">${svg}</div><figcaption>${caption(boxes, objectCount)}</figcaption></figure>`;
}

function caption(boxes: Box[], objectCount: number): Html {
  const extent = boxes.length < objectCount && `These are the ${boxes.length} objects nearest to the root. `;
  const references =
    boxes.some(({ isReference }) => isReference) && " The dashed one can stand in for others.";
  return html`${extent}An arrow leads from an object to one that it can hold.${references}`;
}

/** From the side of one box to the side of the other, level through each column that lies between. */
function route(graph: Graph, edge: Edge): Point[] {
  const [from, to] = [graph.node(edge.v), graph.node(edge.w)];
  const direction = Math.sign(to.x - from.x);
  const half = (direction * (longestLine * characterWidth + padding * 2)) / 2;
  const bends: Point[] = graph.edge(edge).points.slice(1, -1);
  // The layout puts a point in each gap and a point in each column, in turn.
  const inColumns = bends.filter((_point, index) => index % 2 === 1);
  return [
    { x: from.x + (direction * from.width) / 2, y: from.y },
    ...inColumns.flatMap(({ x, y }) => [
      { x: x - half, y },
      { x: x + half, y },
    ]),
    { x: to.x - (direction * to.width) / 2, y: to.y },
  ].map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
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
