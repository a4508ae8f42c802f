export const points = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));

export const STEEL = { material: 'Mild steel', thickness: 3 };
export const SHEET = { id: 'sheet', length: 2000, width: 1000, cost: 100, ...STEEL };

/** A job of 400 mm tiles with a legal plan: two a sheet, one above the other. The rest of each sheet starts at x = 420. */
export function tiles({ name = 'Tiles', stock = SHEET, sheets = 1 } = {}) {
  const outline = points(0, 0, 400, 0, 400, 400, 0, 400);
  const tile = { id: 'tile', quantity: 2 * sheets, rotations: [0], mirror: false, outline, holes: [] };
  const placements = [10, 500].map((y) => ({ part: 'tile', x: 10, y, angle: 0, mirror: false }));
  return {
    job: { version: 1, name, goal: 'sheets', spacing: 4, margin: 10, parts: [tile], stock: [stock], ...STEEL },
    plan: {
      version: 1,
      method: 'auto',
      seed: 1,
      layouts: [{ stock: stock.id, count: sheets, placements }],
      unplaced: [],
    },
  };
}

/** Saves a job of tiles and marks it as cut. */
export async function cutTiles(host, options, order = {}) {
  const document = tiles(options);
  const { id } = await host.call('jobs.create', document);
  return { id, ...(await host.call('rack.markCut', { jobId: id, ...document, ...order })) };
}
