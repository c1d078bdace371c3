import fc from "fast-check";
import { expect, test } from "vitest";
import { layOutMap } from "../../src/site/pages/map-layout.js";

const graphs = fc
  .array(
    fc.record({
      width: fc.constantFrom(100, 160),
      height: fc.constantFrom(34, 48),
      links: fc.array(fc.nat(), { maxLength: 4 }),
    }),
    { minLength: 1, maxLength: 20 },
  )
  .map((boxes) =>
    boxes.map(({ links, ...size }, index) => ({
      ...size,
      targets: [...new Set(links.map((link) => link % boxes.length))].filter((target) => target !== index),
    })),
  );

test("in any graph, cycles included, boxes stay apart and in view, and each arrow joins its two", () => {
  const property = fc.property(graphs, (boxes) => {
    const layout = layOutMap(boxes);
    const placed = boxes.map(
      (box, index) => ({ ...layout.boxes[index]?.centre, ...box }) as typeof box & { x: number; y: number },
    );
    placed.forEach(({ x, y, width, height, targets }, index) => {
      const margins = [
        x - width / 2,
        y - height / 2,
        layout.width - x - width / 2,
        layout.height - y - height / 2,
      ];
      expect(Math.min(...margins)).toBeGreaterThan(0);
      const touching = placed.filter(
        (other) =>
          Math.abs(other.x - x) <= (other.width + width) / 2 &&
          Math.abs(other.y - y) <= (other.height + height) / 2,
      );
      expect(touching).toHaveLength(1);
      expect(layout.boxes[index]?.arrows.map((points) => [points[0]?.y, points.at(-1)?.y])).toEqual(
        targets.map((target) => [y, placed[target]?.y]),
      );
    });
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
