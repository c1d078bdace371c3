/**
 * Lays a directed graph out in columns, from left to right, by Sugiyama's method: put each box to the right of all
 * that point at it, give an arrow a waypoint in each column that it crosses, then move every box and waypoint
 * towards its neighbours, a few times over. A general library for this would take a tenth of a whole build.
 */

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface MapLayout extends Size {
  /** For each box, in the order given: its centre, and the points of each arrow that leaves it. */
  boxes: { centre: Point; arrows: Point[][] }[];
}

/** A box, or a waypoint, which has no size. `x` and `y` are its centre. */
interface Vertex extends Size, Point {
  column: number;
  left: Vertex[];
  right: Vertex[];
}

const columnGap = 58;
const rowGap = 14;
const margin = 2;
const sweeps = 4;

/** `targets` are the indexes of the other boxes that a box points at. */
export function layOutMap(boxes: readonly (Size & { targets: number[] })[]): MapLayout {
  const ranks = rankBoxes(boxes.map(({ targets }) => targets));
  const columns: Vertex[][] = [];
  const addVertex = (column: number, { width, height }: Size): Vertex => {
    const vertex: Vertex = { width, height, column, x: 0, y: 0, left: [], right: [] };
    columns[column] = [...(columns[column] ?? []), vertex];
    return vertex;
  };
  const vertices = boxes.map((box, index) => addVertex(ranks[index] ?? 0, box));
  const waypoints = new Map<string, Vertex>();
  const chainOf = (from: Vertex, target: number): Vertex[] => {
    const to = vertices[target] ?? from;
    const step = Math.sign(to.column - from.column);
    const chain = [from];
    for (let column = from.column + step; column !== to.column; column += step) {
      // Arrows to the same box share their waypoints, so they merge instead of running side by side.
      const key = `${target} ${column}`;
      const waypoint = waypoints.get(key) ?? addVertex(column, { width: 0, height: 0 });
      waypoints.set(key, waypoint);
      chain.push(waypoint);
    }
    return link([...chain, to]);
  };
  const chains = vertices.map(
    (from, index) => boxes[index]?.targets.map((target) => chainOf(from, target)) ?? [],
  );
  const width = placeColumns(columns);
  const height = placeRows(columns);
  const laidOut = vertices.map((centre, index) => ({ centre, arrows: chains[index]?.map(routeOf) ?? [] }));
  return { width, height, boxes: laidOut };
}

/** The column of each box: the length of the longest path to it, without the arrows that close a cycle. */
function rankBoxes(targets: readonly number[][]): number[] {
  const seen = new Set<number>();
  const order: number[] = [];
  const visit = (box: number): void => {
    if (!seen.has(box)) {
      seen.add(box);
      targets[box]?.forEach(visit);
      order.unshift(box);
    }
  };
  [...targets.keys()].forEach(visit);
  const ranks = targets.map(() => 0);
  order.forEach((box, place) => {
    for (const target of targets[box]?.filter((other) => order.indexOf(other) > place) ?? []) {
      ranks[target] = Math.max(ranks[target] ?? 0, (ranks[box] ?? 0) + 1);
    }
  });
  return ranks;
}

function link(chain: Vertex[]): Vertex[] {
  chain
    .toSorted((one, other) => one.column - other.column)
    .reduce((left, right) => {
      left.right.push(right);
      right.left.push(left);
      return right;
    });
  return chain;
}

/** Sets each `x`, stretches each waypoint across its column, and gives the whole width. */
function placeColumns(columns: readonly Vertex[][]): number {
  let left = margin;
  for (const column of columns) {
    const width = Math.max(...column.map((vertex) => vertex.width));
    for (const vertex of column) {
      vertex.x = left + width / 2;
      vertex.width ||= width;
    }
    left += width + columnGap;
  }
  return left - columnGap + margin;
}

/** Sets each `y`, and gives the whole height. */
function placeRows(columns: readonly Vertex[][]): number {
  const pass = (order: readonly Vertex[][], neighbours: (vertex: Vertex) => Vertex[]): void => {
    for (const column of order) {
      for (const vertex of column) {
        vertex.y = mean(neighbours(vertex).map(({ y }) => y)) ?? vertex.y;
      }
      spread(column.sort((upper, lower) => upper.y - lower.y));
    }
  };
  for (let sweep = 0; sweep < sweeps; sweep += 1) {
    pass(columns, ({ left }) => left);
    pass(columns.toReversed(), ({ left, right }) => [...left, ...right]);
  }
  const vertices = columns.flat();
  const top = Math.min(...vertices.map(({ y, height }) => y - height / 2)) - margin;
  for (const vertex of vertices) {
    vertex.y = Math.round(vertex.y - top);
  }
  return Math.ceil(Math.max(...vertices.map(({ y, height }) => y + height / 2))) + margin;
}

/** Moves the vertices of a column apart, as little as possible: those that overlap form a stack around their mean. */
function spread(column: readonly Vertex[]): void {
  let bottom = 0;
  const stacks: { vertex: Vertex; offset: number }[][] = [];
  const shiftOf = (stack: (typeof stacks)[number]): number =>
    mean(stack.map(({ vertex, offset }) => vertex.y - offset)) ?? Number.NEGATIVE_INFINITY;
  for (const vertex of column) {
    const stack = [{ vertex, offset: bottom + vertex.height / 2 }];
    bottom += vertex.height + rowGap;
    while (shiftOf(stacks.at(-1) ?? []) > shiftOf(stack)) {
      stack.unshift(...(stacks.pop() ?? []));
    }
    stacks.push(stack);
  }
  for (const stack of stacks) {
    const shift = shiftOf(stack);
    for (const { vertex, offset } of stack) {
      vertex.y = shift + offset;
    }
  }
}

/** From the side of one box to the side of the other, level through each column that lies between. */
function routeOf(chain: Vertex[]): Point[] {
  const direction = Math.sign((chain.at(-1)?.x ?? 0) - (chain[0]?.x ?? 0));
  const sides = chain.flatMap(({ x, y, width }) =>
    [-direction, direction].map((side) => ({ x: Math.round(x + (side * width) / 2), y })),
  );
  return sides.slice(1, -1);
}

function mean(numbers: readonly number[]): number | undefined {
  return numbers.length > 0 ? numbers.reduce((sum, number) => sum + number) / numbers.length : undefined;
}
