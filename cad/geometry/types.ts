/** Millimetres, y up. */
export type Point = [x: number, y: number];

/** A corner; with a bulge (DXF's: tan of a quarter of the sweep, positive counter-clockwise) an arc starts there. */
export type Vertex = [x: number, y: number] | [x: number, y: number, bulge: number];

/** Closed lines and arcs, in either winding, with no repeated last point. */
export type Contour = Vertex[];

/** True geometry: an outline and the holes in it. */
export interface Profile {
  outline: Contour;
  holes: Contour[];
}

/** Closed straight edges, with no repeated last point. */
export type Ring = Point[];

/** Straight-edged geometry. The outline runs counter-clockwise and the holes clockwise: material lies to the left. */
export interface Polygon {
  outline: Ring;
  holes: Ring[];
}

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** Mirror (x to −x) if set, turn counter-clockwise by `angle` degrees about the origin, then move by (x, y). */
export interface Transform {
  x: number;
  y: number;
  angle: number;
  mirror: boolean;
}
