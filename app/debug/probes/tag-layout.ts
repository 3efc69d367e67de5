/** Keeps the tags of nodes that crowd together off one another. All is in CSS pixels. */

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface TagRequest {
  /** Where the tag would stand if it were alone. */
  readonly wanted: Rectangle;
  readonly node: Rectangle;
  /** The step that it took in the last frame. It keeps that while it can, so as not to jump about. */
  readonly lastStep?: Step;
}

/** In widths and heights of the tag. */
export type Step = readonly [across: number, down: number];

export interface TagPlace extends Rectangle {
  /** Set if it had to make way. */
  readonly step?: Step;
}

const GAP = 2;

/** Nearest first. A tag is about three times as wide as it is high. */
const STEPS: readonly Step[] = [0, -0.5, 0.5, -1, 1]
  .flatMap((across) => [-1, 1, -2, 2, -3, 3, -4, 4, 0].map((down): Step => [across, down]))
  .toSorted((one, other) => Math.hypot(3 * one[0], one[1]) - Math.hypot(3 * other[0], other[1]));

export function overlap(one: Rectangle, other: Rectangle): boolean {
  return (
    one.left < other.left + other.width &&
    other.left < one.left + one.width &&
    one.top < other.top + other.height &&
    other.top < one.top + one.height
  );
}

function stepped({ left, top, width, height }: Rectangle, step: Step): TagPlace {
  return { left: left + step[0] * (width + GAP), top: top + step[1] * (height + GAP), width, height, step };
}

/** Earlier tags choose first. One that finds no room near its node has no place. */
export function spreadTags(
  tags: readonly TagRequest[],
  area: Pick<Rectangle, 'width' | 'height'>,
): (TagPlace | undefined)[] {
  const taken: Rectangle[] = [];
  const isFree = (place: Rectangle) => !taken.some((other) => overlap(place, other));
  const isInSight = ({ left, top, width, height }: Rectangle) =>
    left >= 0 && top >= 0 && left + width <= area.width && top + height <= area.height;
  const willDo = (place: Rectangle) =>
    isInSight(place) && isFree(place) && !tags.some(({ node }) => overlap(place, node));

  return tags.map(({ wanted, lastStep }) => {
    const steps = lastStep ? [lastStep, ...STEPS] : STEPS;
    const place = isFree(wanted) ? wanted : steps.map((step) => stepped(wanted, step)).find(willDo);
    if (place) taken.push(place);
    return place;
  });
}
